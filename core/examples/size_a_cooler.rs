//! Sizes a shell-and-tube oil cooler, and prints the working.

use entu_core::{Arrangement, Case, Error, ShellType, Shells, Side, solve};

fn main() -> Result<(), Error> {
    let case = Case::new()
        .with_arrangement(Arrangement::ShellAndTube(Shells::new(ShellType::E, 2, 1, Side::Cold)?))
        .with("hot.fluid", "thermal-oil")
        .with("hot.flow", "7.2 t/h")
        .with("hot.inlet", 120)
        .with("hot.outlet", 70)
        .with("cold.fluid", "water")
        .with("cold.inlet", 20)
        .with("cold.outlet", 35)
        .with("u", 300);
    for (number, step) in (1..).zip(solve(&case)?.steps) {
        println!("{number}. {} {}\n{}\n", step.title, step.note, step.text);
    }
    Ok(())
}
