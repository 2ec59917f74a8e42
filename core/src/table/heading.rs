//! What a column holds, judged by its heading: "Hot in (°C)", "T_hot_out", "Tc,in [F]", "m cold kg/h".

use crate::case::Key;
use crate::side::Side;
use crate::units::{Kind, Unit};

/// The keys that a column may give.
#[rustfmt::skip]
pub(crate) const COLUMN_KEYS: [Key; 21] = [
    Key::HotInlet, Key::HotOutlet, Key::ColdInlet, Key::ColdOutlet, Key::HotFlow, Key::ColdFlow, Key::HotCp, Key::ColdCp,
    Key::HotCapacityRate, Key::ColdCapacityRate, Key::HotDensity, Key::ColdDensity, Key::HotPressure, Key::ColdPressure,
    Key::HotLatentHeat, Key::ColdLatentHeat, Key::Area, Key::CleanU, Key::CleanUa, Key::TemperatureTolerance, Key::FlowTolerance,
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Word {
    Hot,
    Cold,
    Tube,
    Shell,
    In,
    Out,
    Temperature,
    Flow,
    Cp,
    Density,
    Padding,
}

const VOCABULARY: [(Word, &str); 11] = [
    (Word::Hot, "hot h warm hw heating"),
    (Word::Cold, "cold c cool cw cooling coolant chilled"),
    (Word::Tube, "tube tubes"),
    (Word::Shell, "shell"),
    (Word::In, "inlet in i entering entry entrance input"),
    (Word::Out, "outlet out o leaving exit output"),
    (Word::Temperature, "temperature temp t θ theta"),
    (Word::Flow, "flowrate flow mdot m ṁ mass volumetric volume vol vdot v q w f mfr"),
    (Word::Cp, "cp specificheat heatcapacity"),
    (Word::Density, "density rho ρ"),
    (Word::Padding, "rate dot side stream fluid water oil air gas glycol liquid of the at"),
];

/// The key that a heading names, and the unit that it states. `unit` is the cell below it in a units row.
pub(super) fn recognise(heading: &str, unit: &str, tube_side: Side) -> Option<(Key, String)> {
    if heading.len() > 100 {
        return None;
    }
    // A bracket that holds no unit may hold a part of the name: "Temperature (hot in)".
    let splits = heading.char_indices().filter(|(_, c)| " _([{/,:-°".contains(*c)).map(|(at, _)| heading.split_at(at));
    let whole = [(heading, "")].into_iter().filter(|_| !heading.ends_with([')', ']']));
    whole.chain(splits).chain([(heading, "")]).find_map(|(name, stated)| {
        let stated = bare_unit(if stated.is_empty() { unit } else { stated });
        let exact = COLUMN_KEYS.into_iter().find(|key| letters(key.name()) == letters(name));
        let fits = |key: &Key| {
            Unit::read(stated, key.kind()).map_or_else(|error| error.code == crate::ErrorCode::Ambiguous, |_| true)
        };
        let key = exact.filter(fits).or_else(|| by_words(name, tube_side).into_iter().find(fits))?;
        Some((key, stated.to_string()))
    })
}

/// The key of a heading whose unit cannot be read, so that the unit is asked for and the column not dropped.
pub(super) fn recognise_name(heading: &str, tube_side: Side) -> Option<Key> {
    let (name, rest) = heading.split_at(heading.find(['(', '[']).unwrap_or(heading.len()));
    let is_other_quantity = Kind::ALL.iter().any(|&kind| !rest.is_empty() && Unit::read(bare_unit(rest), kind).is_ok());
    recognise(name, "", tube_side).map(|(key, _)| key).filter(|_| !is_other_quantity)
}

/// The unit at the end of a heading whose name means nothing, such as "T1 (°F)".
pub(super) fn trailing_unit(heading: &str) -> &str {
    heading.find(['(', '[']).map_or("", |at| bare_unit(&heading[at..]))
}

/// A unit without the marks that set it off.
pub(crate) fn bare_unit(text: &str) -> &str {
    let text = text.trim_start_matches([' ', '_', '/', ',', ':', '-']).trim_end();
    let inside =
        text.strip_prefix(['(', '[', '{']).and_then(|rest| rest.strip_suffix([')', ']', '}'])).unwrap_or(text).trim();
    inside.strip_prefix("in ").unwrap_or(inside)
}

fn letters(text: &str) -> String {
    // Unicode's own tables would add kilobytes to the page. These blocks are punctuation and marks.
    let is_letter = |c: &char| {
        c.is_ascii_alphanumeric() || !matches!(c, '\0'..='¿' | '\u{300}'..='\u{36F}' | '\u{2000}'..='\u{206F}')
    };
    let plain =
        |c: char| "ₕₒᵢₙᵤₜ".chars().position(|low| low == c).and_then(|at| "hoinut".chars().nth(at)).unwrap_or(c);
    text.chars().map(plain).filter(is_letter).map(|c| c.to_ascii_lowercase()).collect()
}

/// Every key that a name could mean, the likeliest first.
fn by_words(name: &str, tube_side: Side) -> Vec<Key> {
    let mut words = Vec::new();
    if !segment(&letters(name), &mut words, &mut 200) {
        return Vec::new();
    }
    let has = |word: Word| words.contains(&word);
    let named =
        [(Word::Hot, Side::Hot), (Word::Cold, Side::Cold), (Word::Tube, tube_side), (Word::Shell, tube_side.other())];
    let Some((_, side)) = named.into_iter().find(|(word, _)| has(*word)) else { return Vec::new() };
    let keys = side.keys();
    let end =
        [(Word::In, keys.inlet), (Word::Out, keys.outlet)].into_iter().find(|(word, _)| has(*word)).map(|(_, key)| key);
    match () {
        () if has(Word::Cp) => vec![keys.cp],
        () if has(Word::Density) => vec![keys.density],
        () if has(Word::Temperature) => end.into_iter().collect(),
        () if has(Word::Flow) => vec![keys.flow],
        () => end.into_iter().collect(),
    }
}

/// Splits letters into known words, longest first, with no two that contradict each other.
fn segment(rest: &str, words: &mut Vec<Word>, budget: &mut u32) -> bool {
    use Word::{Cold, Flow, Hot, In, Out, Temperature};
    if rest.is_empty() {
        return true;
    }
    let rivals = |word: Word| match word {
        Hot | Cold => &[Hot, Cold][..],
        In | Out => &[In, Out],
        Temperature => &[Temperature, Flow],
        Flow => &[Temperature],
        _ => &[],
    };
    for length in (1..=rest.len().min(12)).rev().filter(|&length| rest.is_char_boundary(length)) {
        let (head, tail) = rest.split_at(length);
        let Some(&(word, _)) = VOCABULARY.iter().find(|(_, spellings)| spellings.split(' ').any(|known| known == head))
        else {
            continue;
        };
        // A lone letter is a symbol for a flow only in front: "F_hot" is one, "Hot in F" is not.
        let is_late_letter = word == Flow && head.len() == 1 && !words.is_empty() && head != "m";
        if *budget == 0 || is_late_letter || rivals(word).iter().any(|rival| words.contains(rival)) {
            continue;
        }
        *budget -= 1;
        words.push(word);
        if segment(tail, words, budget) {
            return true;
        }
        words.pop();
    }
    false
}

/// Whether a heading names a thermometer without saying where it is: "T1", "Temp 3 (°C)", "TT-104".
pub(super) fn is_unplaced_temperature(heading: &str) -> bool {
    let name = letters(heading.split(['(', '[']).next().unwrap_or(""));
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    stem.len() < name.len() && ["t", "tt", "ti", "tc", "th", "temp", "temperature", "thot", "tcold"].contains(&stem)
}

pub(super) fn names_time(heading: &str) -> bool {
    let name = letters(heading);
    ["date", "time", "datum", "day", "hour", "elapsed"].iter().any(|word| name.starts_with(word))
}
