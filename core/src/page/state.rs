//! All that the page remembers: the case as it was typed, and the options of the view. A link is this, written out.

use crate::case::{Case, Key};
use crate::units::{Kind, System, Unit};

/// What an option may hold.
pub(super) enum Allowed {
    Anything,
    OneOf(&'static [&'static str]),
    SomeOf(&'static [&'static str]),
    Keys,
    Results,
}

pub(super) const PANELS: [&str; 11] =
    ["ntu", "temperatures", "f", "compare", "what-if", "charts", "results", "steps", "advice", "notes", "schematic"];

/// The keys of a link that are no part of the case.
pub(super) const OPTIONS: [(&str, Allowed); 17] = [
    ("tab", Allowed::OneOf(PANELS.split_at(5).0)),
    ("referenceCr", Allowed::Anything),
    ("family", Allowed::OneOf(&["0", "1"])),
    ("compareNtu", Allowed::Anything),
    ("compareCr", Allowed::Anything),
    ("vary", Allowed::Anything),
    ("from", Allowed::Anything),
    ("to", Allowed::Anything),
    ("watch", Allowed::Anything),
    ("table", Allowed::OneOf(&["1", "sample"])),
    ("embed", Allowed::OneOf(&["0", "1"])),
    ("title", Allowed::Anything),
    ("theme", Allowed::OneOf(&["light", "dark", "auto"])),
    ("lock", Allowed::Keys),
    ("hide", Allowed::SomeOf(&PANELS)),
    ("exercise", Allowed::OneOf(&["0", "1"])),
    ("ask", Allowed::Results),
];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State(pub Vec<(String, String)>);

impl State {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    pub(super) fn case(&self) -> Case {
        let givens = self.0.iter().filter(|(name, _)| Key::named(name).is_some());
        givens.fold(Case::new(), |case, (name, value)| case.with(name, value.as_str()))
    }

    pub(super) fn system(&self) -> System {
        if self.get(Key::Units.name()).is_some_and(|units| units.eq_ignore_ascii_case("us")) {
            System::Us
        } else {
            System::Si
        }
    }

    /// The key under which the unit chosen for a quantity is kept. Each system keeps its own, so that switching
    /// there and back changes nothing.
    pub(super) fn unit_key(&self, name: &str) -> String {
        format!("{}.{name}", if self.system() == System::Us { "us" } else { "si" })
    }

    pub(super) fn chosen_symbol(&self, name: &str, kind: Kind) -> Option<&'static str> {
        let text = self.get(&self.unit_key(name))?;
        Unit::read(text, kind).ok()?.symbol(text)
    }
}

/// A unit's symbol in characters that a link shows as they are.
pub(super) fn plain_symbol(symbol: &str) -> String {
    symbol.replace('°', "").replace('·', ".").replace('²', "2").replace('³', "3")
}
