//! Reads a unit however it is spelt: `Btu/(h·ft²·°F)`, `BTU/hr-ft^2-F`, `W m-2 K-1`, `kJ/kgK`, `sq ft`.
//!
//! A unit is a product of atoms, matched longest first and in any letter case. All that follows a slash or "per" is
//! below the line, as engineers mean it.

use super::kind::Dimension;
use super::number::plain_characters;
use super::{ABSOLUTE_ZERO, ATMOSPHERE, Kind, Unit};

pub(super) enum Spelling {
    Known(Unit),
    /// With the choice to put to the user.
    Ambiguous(&'static str),
    Unknown,
}

pub(super) const RANKINE: f64 = 5.0 / 9.0;
const POUND: f64 = 0.453_592_37;
const INCH: f64 = 0.0254;
const FOOT: f64 = 0.3048;
const GALLON: f64 = 3.785_411_784e-3;
const GRAVITY: f64 = 9.806_65;
const PSI: f64 = POUND * GRAVITY / (INCH * INCH);
// The International Table calorie and Btu.
const CALORIE: f64 = 4.1868;
const BTU: f64 = 1_055.055_852_62;
const HOUR: f64 = 3600.0;

const MASS: Dimension = [1, 0, 0, 0];
const LENGTH: Dimension = [0, 1, 0, 0];
const TIME: Dimension = [0, 0, 1, 0];
const TEMPERATURE: Dimension = [0, 0, 0, 1];
const VOLUME: Dimension = [0, 3, 0, 0];
const MASS_FLOW: Dimension = [1, 0, -1, 0];
const VOLUME_FLOW: Dimension = [0, 3, -1, 0];
const ENERGY: Dimension = [1, 2, -2, 0];
const POWER: Dimension = [1, 2, -3, 0];
const PRESSURE: Dimension = [1, -1, -2, 0];

/// Spellings, dimension, size in SI.
const ATOMS: &[(&str, Dimension, f64)] = &[
    ("kg kgs kilogram kilograms kilo kilos", MASS, 1.0),
    ("g gram grams", MASS, 1e-3),
    ("t te mt tonne tonnes", MASS, 1e3),
    ("lb lbs lbm pound pounds", MASS, POUND),
    ("klb", MASS, 1e3 * POUND),
    ("m meter meters metre metres", LENGTH, 1.0),
    ("dm", LENGTH, 0.1),
    ("cm centimeter centimeters centimetre centimetres", LENGTH, 1e-2),
    ("mm millimeter millimeters millimetre millimetres", LENGTH, 1e-3),
    ("ft foot feet '", LENGTH, FOOT),
    ("in inch inches \" ''", LENGTH, INCH),
    ("s sec secs second seconds", TIME, 1.0),
    ("min mins minute minutes", TIME, 60.0),
    ("h hr hrs hour hours", TIME, HOUR),
    ("d day days", TIME, 24.0 * HOUR),
    ("k kelvin kelvins", TEMPERATURE, 1.0),
    ("c oc celsius centigrade", TEMPERATURE, 1.0),
    ("f of fahrenheit", TEMPERATURE, RANKINE),
    ("r rankine", TEMPERATURE, RANKINE),
    ("l lt ltr liter liters litre litres", VOLUME, 1e-3),
    ("ml cc", VOLUME, 1e-6),
    ("megalitre", VOLUME, 1e3),
    ("bbl", VOLUME, 42.0 * GALLON),
    ("gal usgal gallon gallons", VOLUME, GALLON),
    ("pph", MASS_FLOW, POUND / HOUR),
    ("kpph", MASS_FLOW, 1e3 * POUND / HOUR),
    ("kph kgph", MASS_FLOW, 1.0 / HOUR),
    ("tph", MASS_FLOW, 1e3 / HOUR),
    ("gpm usgpm", VOLUME_FLOW, GALLON / 60.0),
    ("gph", VOLUME_FLOW, GALLON / HOUR),
    ("cfm acfm", VOLUME_FLOW, FOOT * FOOT * FOOT / 60.0),
    ("cfh", VOLUME_FLOW, FOOT * FOOT * FOOT / HOUR),
    ("cfs", VOLUME_FLOW, FOOT * FOOT * FOOT),
    ("cmh", VOLUME_FLOW, 1.0 / HOUR),
    ("lps", VOLUME_FLOW, 1e-3),
    ("lpm", VOLUME_FLOW, 1e-3 / 60.0),
    ("lph", VOLUME_FLOW, 1e-3 / HOUR),
    ("j joule joules", ENERGY, 1.0),
    ("kj kilojoule kilojoules", ENERGY, 1e3),
    ("mj", ENERGY, 1e6),
    ("gj", ENERGY, 1e9),
    ("cal calorie calories", ENERGY, CALORIE),
    ("kcal kilocalorie kilocalories", ENERGY, 1e3 * CALORIE),
    ("mcal", ENERGY, 1e6 * CALORIE),
    ("gcal", ENERGY, 1e9 * CALORIE),
    ("btu btus", ENERGY, BTU),
    ("kbtu", ENERGY, 1e3 * BTU),
    ("mmbtu", ENERGY, 1e6 * BTU),
    ("w watt watts", POWER, 1.0),
    ("milliwatt", POWER, 1e-3),
    ("kw kilowatt kilowatts", POWER, 1e3),
    ("mw megawatt megawatts", POWER, 1e6),
    ("gw", POWER, 1e9),
    ("btuh", POWER, BTU / HOUR),
    ("mbh", POWER, 1e3 * BTU / HOUR),
    ("tr rt usrt", POWER, 12_000.0 * BTU / HOUR),
    ("pa pascal pascals", PRESSURE, 1.0),
    ("hpa mbar", PRESSURE, 1e2),
    ("kpa", PRESSURE, 1e3),
    ("mpa", PRESSURE, 1e6),
    ("bar bars", PRESSURE, 1e5),
    ("atm", PRESSURE, ATMOSPHERE),
    ("psi", PRESSURE, PSI),
    ("torr", PRESSURE, ATMOSPHERE / 760.0),
    ("mmhg", PRESSURE, 133.322_387_415),
    ("inhg", PRESSURE, 3_386.389),
    ("kgf", [1, 1, -2, 0], GRAVITY),
    ("lbforce", [1, 1, -2, 0], POUND * GRAVITY),
    ("% percent pct", [0; 4], 0.01),
];

/// Words that are not atoms: those that raise the next atom or the last to a power, the line, and padding.
const WORDS: [(&str, Word); 12] = [
    ("squared", Word::PowerOfLast(2)),
    ("square", Word::PowerOfNext(2)),
    ("sq", Word::PowerOfNext(2)),
    ("cubed", Word::PowerOfLast(3)),
    ("cubic", Word::PowerOfNext(3)),
    ("cu", Word::PowerOfNext(3)),
    ("per", Word::Line),
    ("/", Word::Line),
    ("degrees", Word::Padding),
    ("degree", Word::Padding),
    ("deg", Word::Padding),
    ("delta", Word::Padding),
];

#[derive(Clone, Copy)]
enum Word {
    PowerOfNext(i32),
    PowerOfLast(i32),
    Line,
    Padding,
}

struct Factor {
    atom: &'static (&'static str, Dimension, f64),
    power: i32,
}

pub(super) fn read(text: &str, wanted: Kind) -> Spelling {
    if text.len() > 80 {
        return Spelling::Unknown;
    }
    let text = plain_characters(text).replace("mW", "milliwatt").replace("ML/d", "megalitre/d").to_ascii_lowercase();
    let mut words = text.split(|c: char| !c.is_ascii_alphabetic());
    if words.clone().any(|word| word == "mbtu" || word == "mbtuh") {
        return Spelling::Ambiguous("a thousand Btu or a million. Write kBtu or MMBtu");
    }
    if words.any(|word| word == "ton" || word == "tons") {
        return match (text.contains('/') || text.contains("per"), text.strip_prefix("metric ton")) {
            (true, Some(rest)) => read(&format!("t{}", rest.trim_start_matches('s')), wanted),
            (true, None) => Spelling::Ambiguous("the metric ton or the US one. Write t/h or lb/h"),
            (false, _) if matches!(text.as_str(), "ton" | "tons") || text.contains("ref") => read("tr", wanted),
            (false, _) => Spelling::Unknown,
        };
    }
    let pressure = if wanted == Kind::Pressure { read_pressure(&text) } else { None };
    pressure.or_else(|| product(&text, wanted)).map_or(Spelling::Unknown, Spelling::Known)
}

fn read_pressure(text: &str) -> Option<Unit> {
    let text = text.replace("kg/cm", "kgf/cm").replace("lbf/", "lb/").replace("lb/", "lbforce/");
    let text = text.replace(" hg", "hg");
    let text = text.trim_end_matches([')', ']', '.', ' ']);
    ["", "gauge", "gage", "g", "absolute", "abs", "a"].into_iter().find_map(|mark| {
        let unit = product(text.strip_suffix(mark)?, Kind::Pressure).filter(|unit| unit.kind == Kind::Pressure)?;
        let zero = if mark.starts_with('g') { -ATMOSPHERE / unit.scale } else { 0.0 };
        Some(Unit { zero, may_be_gauge: mark.is_empty() && (text.starts_with("bar") || text == "psi"), ..unit })
    })
}

fn product(text: &str, wanted: Kind) -> Option<Unit> {
    let factors = factors(text)?;
    let (mut dimension, mut scale) = ([0; 4], 1.0);
    for Factor { atom: (_, of_atom, size), power } in &factors {
        dimension.iter_mut().zip(of_atom).for_each(|(total, each)| *total += each * power);
        scale = if *power < 0 { scale / size.powi(-power) } else { scale * size.powi(*power) };
    }
    // Atoms that cancel, as in "km/k", are letters that only look like a unit.
    let degrees = factors.iter().filter(|factor| factor.atom.1 == TEMPERATURE).count();
    if degrees > 1 || (dimension == [0; 4] && (factors.len() != 1 || factors[0].power != 1)) {
        return None;
    }
    let kind = std::iter::once(wanted).chain(Kind::ALL).find(|kind| kind.dimension() == dimension)?;
    let zero = match (kind, factors.first()?.atom.0.chars().next()?) {
        (Kind::Temperature, 'k') => -ABSOLUTE_ZERO,
        (Kind::Temperature, 'f') => 32.0,
        (Kind::Temperature, 'r') => 491.67,
        _ => 0.0,
    };
    Some(Unit { kind, scale, zero, may_be_gauge: false })
}

fn factors(mut text: &str) -> Option<Vec<Factor>> {
    let mut factors: Vec<Factor> = Vec::new();
    let (mut sign, mut next_power) = (1, 1);
    while let Some(first) = text.chars().next() {
        if let Some((power, rest)) = exponent(text) {
            let last = factors.last_mut().filter(|last| last.power.abs() == 1)?;
            last.power *= power;
            text = rest;
        } else if " .·*-×x()[]°Δ∆_,".contains(first) {
            text = &text[first.len_utf8()..];
        } else if let Some((word, meaning)) = WORDS.iter().find(|(word, _)| text.starts_with(word)) {
            match *meaning {
                Word::PowerOfNext(power) => next_power = power,
                Word::PowerOfLast(power) => factors.last_mut().filter(|last| last.power.abs() == 1)?.power *= power,
                Word::Line => sign = -1,
                Word::Padding => {}
            }
            text = &text[word.len()..];
        } else {
            let (length, atom) = longest_atom(text)?;
            factors.push(Factor { atom, power: sign * std::mem::replace(&mut next_power, 1) });
            text = &text[length..];
        }
    }
    (factors.len() <= 6 && next_power == 1).then_some(factors)
}

/// `2`, `^2`, `**2`, `-1` or `^-1`, and what follows it.
fn exponent(text: &str) -> Option<(i32, &str)> {
    let text = text.strip_prefix('^').or_else(|| text.strip_prefix("**")).unwrap_or(text);
    let (sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
    let digit = text.chars().next()?.to_digit(10).filter(|digit| (1..=3).contains(digit))?;
    Some((sign * digit as i32, &text[1..]))
}

fn longest_atom(text: &str) -> Option<(usize, &'static (&'static str, Dimension, f64))> {
    type Index = Vec<(&'static str, &'static (&'static str, Dimension, f64))>;
    static BY_INITIAL: std::sync::LazyLock<Vec<Index>> = std::sync::LazyLock::new(|| {
        let mut index = vec![Index::new(); 128];
        for atom in ATOMS {
            atom.0.split(' ').for_each(|name| index[usize::from(name.as_bytes()[0])].push((name, atom)));
        }
        index
    });
    let names = BY_INITIAL.get(usize::from(*text.as_bytes().first()?))?;
    names
        .iter()
        .filter(|(name, _)| text.starts_with(name))
        .map(|(name, atom)| (name.len(), *atom))
        .max_by_key(|found| found.0)
}
