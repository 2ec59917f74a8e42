//! The shape of the code: each floor uses only those below it, and no modules import each other in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// Lowest first, as in docs/architecture.md. Each imports only earlier ones.
const CORE_ORDER: &str = "side text numeric error units relations fluids correlations arrangement profile solution \
    conditions key refusal case sheet hardware stream surface model problem solve warnings steps analysis table design";

type Module = Vec<String>;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// Each module’s source, without its comments and its tests.
fn sources(folder: &Path, module: Module, found: &mut BTreeMap<Module, String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap().to_string();
        let own = if name == "mod" || name == "lib" { module.clone() } else { [module.clone(), vec![name]].concat() };
        if path.is_dir() {
            sources(&path, own, found);
        } else if path.extension().is_some_and(|extension| extension == "rs")
            && own.last().is_none_or(|name| name != "tests")
        {
            let text = fs::read_to_string(&path).unwrap();
            let code = text
                .split("#[cfg(test)]\nmod tests")
                .next()
                .unwrap()
                .lines()
                .filter(|line| !line.trim().starts_with("//"));
            found.insert(own, code.collect::<Vec<_>>().join("\n"));
        }
    }
}

/// Every path with a `::` in some code. `a::{b, c::d}` gives `a::b` and `a::c::d`.
fn paths(code: &str) -> Vec<Module> {
    let spaced = code.replace("::", " § ").replace('{', " { ").replace('}', " } ").replace(',', " , ");
    let tokens = spaced.split(|c: char| !c.is_alphanumeric() && !"_§{},".contains(c)).filter(|token| !token.is_empty());
    let (mut found, mut groups, mut path, mut is_joined) = (Vec::new(), Vec::<Module>::new(), Module::new(), false);
    for token in tokens {
        match token {
            "§" => {}
            "{" if is_joined => groups.push(path.clone()),
            "," | "}" if !groups.is_empty() => {
                found.push(std::mem::replace(&mut path, groups.last().unwrap().clone()));
                if token == "}" {
                    groups.pop();
                    path.clear();
                }
            }
            name if is_joined || !groups.is_empty() => path.push(name.into()),
            name => found.push(std::mem::replace(&mut path, vec![name.into()])),
        }
        is_joined = token == "§";
    }
    found.into_iter().chain([path]).filter(|path| path.len() > 1).collect()
}

struct Crate(BTreeMap<Module, String>);

impl Crate {
    fn read(name: &str) -> Crate {
        let mut found = BTreeMap::new();
        sources(&root().join(name).join("src"), Vec::new(), &mut found);
        Crate(found)
    }

    /// The module that defines what a path names, through any re-exports. None if it is outside the crate.
    fn resolve(&self, from: &Module, path: &[String]) -> Option<Module> {
        let (mut module, mut is_inside) = (from.clone(), false);
        for part in path {
            let child = [module.clone(), vec![part.clone()]].concat();
            match part.as_str() {
                "crate" => module.clear(),
                "super" => _ = module.pop(),
                "self" => {}
                _ if self.0.contains_key(&child) => module = child,
                _ if !is_inside => return None,
                _ => {
                    let imports = self.0[&module].split(';').filter(|statement| statement.contains("use "));
                    let import = imports.flat_map(paths).find(|import| import.last() == Some(part));
                    return import.and_then(|import| self.resolve(&module, &import)).or(Some(module));
                }
            }
            is_inside = true;
        }
        Some(module)
    }

    /// What each module uses. A re-export is no use.
    fn imports(&self) -> BTreeMap<Module, BTreeSet<Module>> {
        let of = |(module, code): (&Module, &String)| {
            let is_export = |statement: &&str| {
                ["pub use ", "pub(crate) use ", "pub(super) use "].iter().any(|start| statement.contains(start))
            };
            let used = code.split(';').filter(|statement| !is_export(statement)).flat_map(paths);
            (
                module.clone(),
                used.filter_map(|path| self.resolve(module, &path)).filter(|other| other != module).collect(),
            )
        };
        self.0.iter().map(of).collect()
    }
}

/// The modules that lie on a circle: what is left when those that use none, or that none uses, are taken away.
fn circles(mut imports: BTreeMap<Module, BTreeSet<Module>>) -> Vec<String> {
    loop {
        let before = imports.clone();
        let is_used = |module: &Module| before.values().any(|used| used.contains(module));
        imports.retain(|module, used| is_used(module) && used.iter().any(|other| before.contains_key(other)));
        if imports.len() == before.len() {
            return imports.keys().map(|module| module.join("::")).collect();
        }
    }
}

#[test]
fn a_circle_is_seen_through_a_re_export() {
    let files = [
        ("", "mod a; mod b; mod c; pub use a::A;"),
        ("a", "use super::b::{self, B};"),
        ("b", "use crate::A;"),
        ("c", "use crate::a::A;"),
    ];
    let module = |name: &str| name.split_terminator("::").map(String::from).collect();
    assert_eq!(circles(Crate(files.map(|(name, code)| (module(name), code.into())).into()).imports()), ["a", "b"]);
}

#[test]
fn no_modules_import_each_other_in_a_circle() {
    let found = ["core", "page", "web"].map(|name| (name, circles(Crate::read(name).imports())));
    assert!(found.iter().all(|(_, circles)| circles.is_empty()), "{found:?}");
}

#[test]
fn the_cores_modules_keep_their_order() {
    let place = |module: &Module| {
        CORE_ORDER.split(' ').position(|name| name == module[0]).unwrap_or_else(|| panic!("{module:?} has no place"))
    };
    for (module, used) in Crate::read("core").imports().iter().filter(|(module, _)| !module.is_empty()) {
        for other in used {
            assert!(place(other) <= place(module), "{module:?} uses {other:?}");
        }
    }
}

#[test]
fn streams_surfaces_and_arrangements_know_nothing_of_each_other() {
    let groups = [&["stream"][..], &["surface", "hardware"], &["arrangement", "relations"]];
    let group = |module: &Module| groups.iter().position(|names| names.contains(&module[0].as_str()));
    let imports = Crate::read("core").imports();
    let grouped: Vec<_> = imports.iter().filter(|(module, _)| !module.is_empty() && group(module).is_some()).collect();
    assert!(grouped.len() > 30);
    for (module, used) in grouped {
        assert!(
            used.iter().all(|other| group(other).is_none_or(|of| Some(of) == group(module))),
            "{module:?}: {used:?}"
        );
    }
}

#[test]
fn each_floor_uses_only_those_below_it() {
    let browser = ["wasm-bindgen", "js-sys", "web-sys", "plotters", "entu-web"];
    for (floor, above) in [("core", [&browser[..], &["entu-page"]].concat()), ("page", browser.into())] {
        let manifest = fs::read_to_string(root().join(floor).join("Cargo.toml")).unwrap();
        assert!(above.iter().all(|name| !manifest.contains(name)), "{floor}");
    }
    assert!(
        Crate::read("core")
            .0
            .values()
            .all(|code| !code.contains("doc(hidden)") && !code.contains("allow(missing_docs"))
    );
}
