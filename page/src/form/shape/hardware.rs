//! The dimensions that each kind of exchanger has.

use entu_core::Key::{self, *};

/// What only the flow across a shell’s bundle depends on.
pub(super) const OF_CROSSFLOW: [Key; 10] = [
    BaffleSpacing,
    BaffleCut,
    BaffleCount,
    SealingStrips,
    InletSpacing,
    OutletSpacing,
    BaffleClearance,
    HoleClearance,
    BypassLane,
    ShellMethod,
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Hardware {
    DoublePipe,
    ShellAndTube,
    Plates,
    FinnedBank,
}

impl Hardware {
    /// None for an arrangement that says nothing of how it is built.
    pub fn of(arrangement: &str) -> Option<Hardware> {
        match arrangement {
            "counterflow" | "parallel" => Some(Hardware::DoublePipe),
            "shell-and-tube" => Some(Hardware::ShellAndTube),
            "plate" => Some(Hardware::Plates),
            "tube-bank" => Some(Hardware::FinnedBank),
            _ => None,
        }
    }

    /// As `geometry.kind` names it.
    pub fn named(kind: &str) -> Option<Hardware> {
        match kind {
            "double-pipe" => Some(Hardware::DoublePipe),
            "shell-and-tube" => Some(Hardware::ShellAndTube),
            "plate" => Some(Hardware::Plates),
            "finned-bank" => Some(Hardware::FinnedBank),
            _ => None,
        }
    }

    /// The dimension that Design finds.
    pub fn length(self) -> Key {
        if self == Hardware::Plates { PlateLength } else { TubeLength }
    }

    /// The dimensions in sight.
    pub fn main(self) -> &'static [Key] {
        match self {
            Hardware::DoublePipe => &[OuterDiameter, InnerDiameter, PipeDiameter, Legs, TubeLength],
            Hardware::ShellAndTube => {
                &[ShellDiameter, BaffleSpacing, OuterDiameter, InnerDiameter, Pitch, Layout, TubeCount, TubeLength]
            }
            Hardware::Plates => {
                &[PlateCount, ChannelGap, ChevronAngle, Enlargement, Thickness, PlateWidth, PlateLength]
            }
            Hardware::FinnedBank => &[
                OuterDiameter,
                InnerDiameter,
                FinDiameter,
                FinPitch,
                FinThickness,
                FinConductivity,
                TransversePitch,
                LongitudinalPitch,
                TubeCount,
                TubeLength,
            ],
        }
    }

    /// Those that have a default, and stay folded.
    pub fn rare(self) -> &'static [Key] {
        match self {
            Hardware::DoublePipe => &[TubeNozzleDiameter, ShellNozzleDiameter, Roughness, TubeMethod],
            Hardware::ShellAndTube => &[
                BaffleCut,
                BaffleCount,
                SealingStrips,
                InletSpacing,
                OutletSpacing,
                BundleClearance,
                BaffleClearance,
                HoleClearance,
                BypassLane,
                TubeNozzleDiameter,
                ShellNozzleDiameter,
                TubeMethod,
                ShellMethod,
                Roughness,
            ],
            Hardware::Plates => &[PortDiameter, Wavelength],
            Hardware::FinnedBank => &[TubeNozzleDiameter, Roughness, TubeMethod],
        }
    }

    pub fn keys(self) -> impl Iterator<Item = Key> {
        self.main().iter().chain(self.rare()).copied()
    }
}
