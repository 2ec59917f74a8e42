//! Writes the JavaScript glue of a wasm module. It takes the flags that Trunk and the build give to `wasm-bindgen`.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

const USAGE: &str = "usage: wasm-bindgen --target=web --out-dir=FOLDER --out-name=NAME MODULE.wasm";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.as_slice() {
        [flag] if flag == "--version" => println!("wasm-bindgen {}", env!("CARGO_PKG_VERSION")),
        [target, folder, name, module] if target == "--target=web" => {
            let folder = folder.strip_prefix("--out-dir=").ok_or(USAGE)?;
            let name = name.strip_prefix("--out-name=").ok_or(USAGE)?;
            Bindgen::new().input_path(module).out_name(name).web(true)?.typescript(true).generate(folder)?;
        }
        _ => return Err(USAGE.into()),
    }
    Ok(())
}
