//! What the form is built from: fields, choices, units, typical values and examples.

use serde::Serialize;

use super::examples::{EXAMPLES, SAMPLE_TABLE};
use super::fields::storable;
use super::results::OUTPUTS;
use crate::arrangement::{Arrangement, CATALOGUE, Plates, ShellType, Shells, TubeBank};
use crate::case::{Choices, Holds, Inputs, Key};
use crate::error::capitalised;
use crate::fluids::FLUIDS;
use crate::relations::Bank;
use crate::table::COLUMN_KEYS;
use crate::units::{Kind, System, Unit, rounded, significant};

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Catalogue {
    pub fields: Vec<FieldSpec>,
    /// The units of each result.
    pub result_units: Vec<(&'static str, Vec<&'static str>)>,
    /// Each arrangement's id, and the options that it starts with.
    pub starting_options: Vec<(&'static str, Vec<(&'static str, String)>)>,
    /// For SI and then US units.
    pub typical_u: [Vec<Typical>; 2],
    pub typical_fouling: [Vec<Typical>; 2],
    pub column_keys: Vec<&'static str>,
    /// Name, what it shows, link.
    pub examples: Vec<(&'static str, &'static str, &'static str)>,
    pub sample_table: &'static str,
}

#[derive(Debug, Serialize)]
pub struct FieldSpec {
    pub key: &'static str,
    pub label: &'static str,
    /// The label with its stream: "Hot inlet".
    pub name: String,
    pub hint: &'static str,
    pub units: &'static [&'static str],
    pub choices: Vec<(&'static str, String)>,
}

/// A service with its range in words, and the text that starts a field in the middle of it.
pub type Typical = (String, String);

/// W/(m²·K). docs/using.md gives the sources.
const TYPICAL_U: [(&str, f64, f64); 11] = [
    ("Water to water", 850.0, 1700.0),
    ("Water to oil", 100.0, 350.0),
    ("Water to petrol or kerosene", 300.0, 1000.0),
    ("Feedwater heater", 1000.0, 8500.0),
    ("Steam condenser", 1000.0, 6000.0),
    ("Ammonia condenser", 800.0, 1400.0),
    ("Steam to light fuel oil", 200.0, 400.0),
    ("Steam to heavy fuel oil", 50.0, 200.0),
    ("Water to air, on the finned side", 30.0, 60.0),
    ("Steam to air, on the finned side", 30.0, 300.0),
    ("Gas to gas", 10.0, 40.0),
];

/// m²·K/W.
const TYPICAL_FOULING: [(&str, f64, f64); 10] = [
    ("Distilled water", 9e-5, 9e-5),
    ("Seawater", 9e-5, 1.8e-4),
    ("Boiler feedwater or steam", 9e-5, 1.8e-4),
    ("Treated tower or mains water", 1.8e-4, 3.5e-4),
    ("River water", 3.5e-4, 7e-4),
    ("Untreated tower water", 5.3e-4, 8.8e-4),
    ("Lubricating or thermal oil", 1.8e-4, 1.8e-4),
    ("Glycol solution", 3.5e-4, 3.5e-4),
    ("Compressed air", 3.5e-4, 3.5e-4),
    ("Engine exhaust", 1.76e-3, 1.76e-3),
];

fn typical(table: &[(&str, f64, f64)], kind: Kind) -> [Vec<Typical>; 2] {
    [System::Si, System::Us].map(|system| {
        let symbol = kind.usual_symbol(system);
        // Scaled down first, so that whole digits are rounded too.
        let number = |si: f64| significant(rounded(Unit::named(symbol, kind).express(si) * 1e-6, 2) * 1e6, 2);
        let entry = |&(service, low, high): &(&str, f64, f64)| {
            let range = if low == high { number(low) } else { format!("{} to {}", number(low), number(high)) };
            (format!("{service}: {range} {symbol}"), storable(&number((low * high).sqrt()), symbol, kind))
        };
        table.iter().map(entry).collect()
    })
}

pub(super) fn choice_labels(choices: Choices) -> Vec<(&'static str, String)> {
    let label = |index: usize, id: &str| match choices {
        Choices::Arrangement => CATALOGUE[index].label.into(),
        Choices::Fluid => FLUIDS[index].label.into(),
        Choices::Side | Choices::DutyFrom if id != "mean" => format!("{} stream", capitalised(id)),
        Choices::DutyFrom => "Mean of both".into(),
        _ => capitalised(id),
    };
    choices.ids().into_iter().enumerate().map(|(index, id)| (id, label(index, id))).collect()
}

pub fn catalogue() -> Catalogue {
    let field = |key: Key| FieldSpec {
        key: key.name(),
        label: key.label(),
        name: capitalised(&key.phrase()),
        hint: key.hint(),
        units: key.kind().symbols(),
        choices: if let Holds::Choice(choices) = key.holds() { choice_labels(choices) } else { Vec::new() },
    };
    let of_kind =
        |kind: Kind| kind.symbols().iter().copied().filter(|symbol| Unit::named(symbol, kind).kind == kind).collect();
    let named = |options: Vec<(Key, String)>| options.into_iter().map(|(key, value)| (key.name(), value)).collect();
    Catalogue {
        fields: Key::ALL.map(field).into(),
        result_units: OUTPUTS.iter().map(|output| (output.key, of_kind(output.kind))).collect(),
        starting_options: CATALOGUE.iter().map(|entry| (entry.id, named(entry.starting().options()))).collect(),
        typical_u: typical(&TYPICAL_U, Kind::Coefficient),
        typical_fouling: typical(&TYPICAL_FOULING, Kind::Resistance),
        column_keys: COLUMN_KEYS.map(Key::name).into(),
        examples: EXAMPLES.into(),
        sample_table: SAMPLE_TABLE,
    }
}

/// The counts that the chosen arrangement's options may take, given each other.
pub(super) fn options_of(inputs: &Inputs) -> Vec<(&'static str, Vec<String>)> {
    let up_to = |most: u32| (1..=most).collect::<Vec<u32>>();
    let options = match inputs.choice(Key::Arrangement).map(|index| CATALOGUE[index].typical) {
        Some(Arrangement::ShellAndTube(_)) => {
            let passes = ShellType::ALL[inputs.choice(Key::ShellType).unwrap_or(0)].tube_passes();
            vec![(Key::Shells, up_to(Shells::MAX_COUNT)), (Key::TubePasses, passes.into())]
        }
        Some(Arrangement::Plate(_)) => {
            [Key::HotPasses, Key::ColdPasses].map(|key| (key, up_to(Plates::MAX_PASSES))).into()
        }
        Some(Arrangement::TubeBank(_)) => {
            let passes = TubeBank::passes_for(inputs.number(Key::Rows).unwrap_or(1.0) as u32).collect();
            vec![(Key::Rows, up_to(Bank::MAX_ROWS)), (Key::TubePasses, passes)]
        }
        _ => Vec::new(),
    };
    options.into_iter().map(|(key, counts)| (key.name(), counts.iter().map(u32::to_string).collect())).collect()
}
