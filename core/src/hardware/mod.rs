//! Exchangers as hardware. Each kind is one folder, with its dimensions, films, pressure drops, checks, steps and standard
//! sizes, behind the trait [`Hardware`].
//!
//! Everything is SI, with angles in degrees. Fouling, the wall and U belong to the surface.

mod double_pipe;
mod finned_bank;
mod interface;
mod kinds;
mod passage;
mod plate;
mod request;
mod review;
mod shell_and_tube;
mod sizes;
mod tube;
mod working;

pub(crate) use interface::{Hardware, SharedHardware};
pub(crate) use kinds::HardwareKind;
pub(crate) use passage::{Condensing, Passage};
pub(crate) use request::{FilmSource, Passes, Request};
pub(crate) use review::Review;
pub(crate) use sizes::Held;
pub(crate) use working::Working;
