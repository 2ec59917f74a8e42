//! Dimensions that are missing or impossible, and films that are not computed.

use crate::arrangement::Arrangement;
use crate::error::{Error, ErrorCode, Remedy};
use crate::key::Key;
use crate::side::Side;
use crate::text::shortest;
use crate::units::{Kind, System};

#[derive(Clone, Debug)]
pub(crate) enum HardwareFault {
    /// It has no kind of hardware.
    Arrangement(Arrangement),
    /// The kind that is named cannot have this arrangement.
    KindAgainstArrangement(Arrangement),
    NoFilm(Side, NoFilm),
    Missing(Key),
    Impossible(Flaw),
}

/// Why a film has to be given.
#[derive(Clone, Copy, Debug)]
pub(crate) enum NoFilm {
    Boiling,
    /// Anywhere but on a bundle in a shell.
    Condensing,
    Still,
    /// TEMA's letter.
    ShellType(&'static str),
    OddPasses(u32),
}

/// A dimension that cannot be built. The design search meets thousands, so one is worded only when it is reported.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Flaw {
    key: Key,
    limit: f64,
    kind: Kind,
    /// What follows "must be", with `{}` for the limit.
    requirement: &'static str,
    mend: Option<Mend>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Mend {
    Use(f64),
    /// With the label of its button.
    LeaveOut(&'static str, &'static [Key]),
}

pub(crate) fn require(holds: bool, key: Key, limit: f64, requirement: &'static str) -> Result<(), Flaw> {
    if holds { Ok(()) } else { Err(Flaw::new(key, limit, requirement)) }
}

impl Flaw {
    pub fn new(key: Key, limit: f64, requirement: &'static str) -> Flaw {
        Flaw { key, limit, kind: key.kind(), requirement, mend: None }
    }

    pub fn mended(self, mend: Mend) -> Flaw {
        Flaw { mend: Some(mend), ..self }
    }

    /// For a limit that is shown in another unit than the dimension.
    pub fn limited_by(self, kind: Kind) -> Flaw {
        Flaw { kind, ..self }
    }

    fn word(&self, system: System) -> Error {
        let show = |value: f64| match self.kind {
            Kind::Number if value.fract() == 0.0 => shortest(value),
            kind => system.show(value, kind),
        };
        let requirement = self.requirement.replace("{}", &show(self.limit));
        let error = Error::invalid(self.key, format!("The {} must be {requirement}.", self.key.phrase()));
        match self.mend {
            Some(Mend::Use(value)) => {
                error.offering(Remedy::new(format!("Use {}", show(value)), [(self.key, show(value))]))
            }
            Some(Mend::LeaveOut(label, keys)) => error.offering(Remedy::leaving_out(label, keys)),
            None => error,
        }
    }
}

impl HardwareFault {
    pub fn word(&self, system: System) -> Error {
        match *self {
            Self::Arrangement(arrangement) => {
                let message = format!(
                    "“{}” has no dimensions to find U from. Choose counterflow or parallel flow for a double pipe, \
                     shell and tube, plates or a tube bank; or give U.",
                    arrangement.entry().label
                );
                Error::invalid(Key::Arrangement, message)
            }
            Self::KindAgainstArrangement(arrangement) => {
                let label = arrangement.entry().label;
                let message =
                    format!("This kind of exchanger cannot have the arrangement “{label}”. Change one of them.");
                Error::new(ErrorCode::Conflict, message)
                    .at(Key::GeometryKind)
                    .offering(Remedy::leaving_out("Follow the arrangement", &[Key::GeometryKind]))
            }
            Self::NoFilm(side, why) => {
                Error::missing(side.keys().film, format!("Enter the {} film coefficient. {}", side.name(), why.word()))
            }
            Self::Missing(key) => Error::missing(key, format!("Enter the {}{}.", key.phrase(), what_else(key))),
            Self::Impossible(flaw) => flaw.word(system),
        }
    }
}

impl NoFilm {
    fn word(self) -> String {
        match self {
            NoFilm::Boiling => "Entu does not compute a boiling film.".into(),
            NoFilm::Condensing => "Entu computes a condensing film only outside the tubes of a shell.".into(),
            NoFilm::Still => "Entu computes a film only for a stream that flows through the exchanger.".into(),
            NoFilm::ShellType(letter) => format!("Entu computes it in an E shell, and this one is {letter}."),
            NoFilm::OddPasses(passes) => format!("Entu computes it for one tube pass or an even number, not {passes}."),
        }
    }
}

fn what_else(key: Key) -> &'static str {
    match key {
        Key::OuterDiameter | Key::InnerDiameter => " of the tubes",
        Key::Enlargement => ", usually 1.1 to 1.25, or else the corrugation pitch",
        Key::Pitch => ", usually 1.25 times the tubes’ outer diameter",
        Key::BaffleSpacing => ", usually from a fifth of the shell’s bore to the whole of it",
        Key::FinConductivity => ", which for aluminium is about 200 W/(m·K)",
        _ => ", which U is computed from",
    }
}
