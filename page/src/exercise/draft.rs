//! A first draft of a problem's wording. It is made from the keys' own labels, so a new key is stated without a change here.

use entu_core::text::{capitalised, listed};
use entu_core::{Analysis, Dimensions, Givens, Holds, Key, Side};

const FACTS_IN_A_SENTENCE: usize = 3;

/// How a wording names a given.
pub(super) fn name_of(key: Key) -> String {
    format!("{{{}}}", key.name())
}

/// A label as it reads inside a sentence. A name or a symbol, such as "R134a" or "Gnielinski", keeps its capital.
pub(super) fn in_sentence(key: Key, label: &str) -> String {
    let first_word = label.split([' ', ',', '-']).next().unwrap_or("");
    let is_word = first_word.len() > 1 && first_word.chars().skip(1).all(|letter| letter.is_ascii_lowercase());
    let is_a_name = matches!(key, Key::TubeMethod | Key::ShellMethod);
    if is_word && !is_a_name { label.replacen(first_word, &first_word.to_lowercase(), 1) } else { label.into() }
}

/// A paragraph for the exchanger, one for each stream, and one for all else.
pub(super) fn draft(analysis: &Analysis) -> String {
    let givens = analysis.givens();
    let dimensions = analysis.solution().and_then(|solution| solution.geometry);
    let is_left = |key: &Key| {
        let is_told = matches!(key, Key::Mode | Key::Units | Key::Arrangement) || Key::OPTIONS.contains(key);
        key.side().is_none() && key.holds() != Holds::Flag && !is_told
    };
    let paragraphs = [
        exchanger(givens),
        stream(givens, Side::Hot),
        stream(givens, Side::Cold),
        facts("the", &givens.keys().filter(is_left).collect::<Vec<_>>()),
        rated_flows(givens),
        dimensions.map(|dimensions| unstated(givens, &dimensions)).unwrap_or_default(),
    ];
    let paragraphs = paragraphs.iter().filter(|sentences| !sentences.is_empty());
    paragraphs.map(|sentences| sentences.join(" ")).collect::<Vec<_>>().join("\n\n")
}

fn exchanger(givens: &Givens) -> Vec<String> {
    let kind = if givens.has(Key::Arrangement) { format!(" ({})", name_of(Key::Arrangement)) } else { String::new() };
    let mut sentences = vec![match givens.choice(Key::Mode) {
        Some("design") => format!("A heat exchanger{kind} is to be sized."),
        Some("measured") => format!("These readings were taken on a heat exchanger{kind}."),
        _ => format!("Consider a heat exchanger{kind}."),
    }];
    if givens.has(Key::TubeSide) {
        sentences.push(choice(Key::TubeSide, &name_of(Key::TubeSide)));
    }
    sentences
}

/// How U follows the flows, with the defaults that the keys document.
fn rated_flows(givens: &Givens) -> Vec<String> {
    let is_rated = Side::BOTH.iter().any(|side| givens.has(side.keys().rated_flow));
    let sentences = [
        (true, "The exchanger’s figures hold at the rated flows."),
        (!givens.has(Key::FlowExponent), "Each film goes as its flow to the power 0.8."),
        (!givens.has(Key::HotShare) && !givens.has(Key::HotFilm), "There, each side has half of 1/U."),
    ];
    sentences.into_iter().filter(|(applies, _)| is_rated && *applies).map(|(_, sentence)| sentence.into()).collect()
}

/// What a student could not guess of the choices that were left to their defaults.
fn unstated(givens: &Givens, dimensions: &Dimensions) -> Vec<String> {
    let used = [
        (Key::TubeSide, dimensions.tube_side.map(Side::name)),
        (Key::TubeMethod, dimensions.tube_method),
        (Key::ShellMethod, dimensions.shell_method),
    ];
    let sentence = |(key, id): (Key, Option<&str>)| {
        let label = key.choices().into_iter().find(|choice| Some(choice.id) == id)?.label;
        (!givens.has(key)).then(|| choice(key, &in_sentence(key, label)))
    };
    used.into_iter().filter_map(sentence).collect()
}

fn stream(givens: &Givens, side: Side) -> Vec<String> {
    let keys = side.keys();
    let changes_phase = givens.changes_phase(side);
    let ends_differ = [keys.outlet, keys.saturation, keys.pressure].iter().any(|&key| givens.has(key));
    let (noun, at_inlet, at_outlet) = if givens.is_on(keys.fixed_temperature) {
        ("side", "stays at", "stays at")
    } else if givens.has(keys.mass) {
        ("batch", "starts at", "ends at")
    } else if changes_phase && !ends_differ {
        ("stream", side.pick("condenses at", "boils at"), "leaves at")
    } else {
        ("stream", "enters at", "leaves at")
    };
    let end = |verb: &str, key: Key| givens.has(key).then(|| format!("{verb} {}", name_of(key)));
    let deeds = [
        givens.has(keys.mass).then(|| "is well stirred".to_string()),
        end(at_inlet, keys.inlet),
        (changes_phase && (ends_differ || !givens.has(keys.inlet)))
            .then(|| side.pick("condenses", "boils").to_string()),
        end(at_outlet, keys.outlet),
    ];
    let deeds: Vec<String> = deeds.into_iter().flatten().collect();
    let is_left = |key: &Key| {
        key.side() == Some(side) && key.holds() != Holds::Flag && ![keys.inlet, keys.outlet, keys.fluid].contains(key)
    };
    let left: Vec<Key> = givens.keys().filter(is_left).collect();
    let subject = format!("the {} {noun}", side.name());
    let opening = match (givens.has(keys.fluid), deeds.is_empty()) {
        (false, true) => {
            let mut sentences = facts("its", &left);
            if let Some(first) = sentences.first_mut() {
                *first = first.replacen("Its", &capitalised(&format!("{subject}’s")), 1);
            }
            return sentences;
        }
        (true, true) => format!("{subject} is {}.", name_of(keys.fluid)),
        (true, false) => format!("{subject}, {}, {}.", name_of(keys.fluid), listed(deeds, "and")),
        (false, false) => format!("{subject} {}.", listed(deeds, "and")),
    };
    [capitalised(&opening)].into_iter().chain(facts("its", &left)).collect()
}

/// Sentences that state these givens. `owner` stands before each: "the", or "its".
fn facts(owner: &str, keys: &[Key]) -> Vec<String> {
    let (choices, numbers): (Vec<Key>, Vec<Key>) = keys.iter().partition(|key| key.holds() == Holds::Choice);
    let sentence = |keys: &[Key]| capitalised(&listed(keys.iter().map(|&key| fact(owner, key)), "and")) + ".";
    numbers
        .chunks(FACTS_IN_A_SENTENCE)
        .map(sentence)
        .chain(choices.into_iter().map(|key| choice(key, &name_of(key))))
        .collect()
}

fn choice(key: Key, value: &str) -> String {
    match key {
        Key::TubeSide => format!("The {value} is in the tubes."),
        Key::TubeMethod => format!("Find the film in the tubes by {value}."),
        Key::ShellMethod => format!("Find the film in the shell by {value}."),
        Key::Properties => format!("Use {value} fluid properties."),
        Key::AreaBasis | Key::DutyFrom => format!("{} the {value}.", key.title()),
        _ => format!("{}: {value}.", key.title()),
    }
}

fn fact(owner: &str, key: Key) -> String {
    let phrase = key.phrase();
    let phrase = key.side().and_then(|side| phrase.strip_prefix(side.name())).unwrap_or(&phrase).trim();
    let value = name_of(key);
    match key {
        _ if key.side().is_some_and(|side| key == side.keys().mass) => format!("it holds {value}"),
        Key::HotFilm | Key::ColdFilm => format!("{owner} {phrase} coefficient is {value}"),
        Key::HotFouling | Key::ColdFouling => format!("{owner} {phrase} resistance is {value}"),
        Key::OuterDiameter | Key::InnerDiameter => format!("{owner} tube’s {phrase} is {value}"),
        _ if phrase.ends_with('±') => format!("{owner} {} is ± {value}", phrase.trim_end_matches([' ', '±'])),
        _ if key.holds() == Holds::Count && !phrase.ends_with("count") => {
            format!("{owner} number of {phrase} is {value}")
        }
        _ if phrase.ends_with("es") => format!("{owner} {phrase} are {value}"),
        _ => format!("{owner} {phrase} is {value}"),
    }
}
