//! The steps for a double pipe.

use super::DoublePipe;
use crate::correlations::friction::annulus_shape;
use crate::hardware::interface::Steps;
use crate::hardware::passage::Passage;
use crate::hardware::tube::steps;
use crate::hardware::working::Working;
use crate::units::Kind;

impl Steps for DoublePipe {
    fn write_area(&self, working: &mut Working) {
        steps::area(working.note("N is the number of legs."), &self.tube, self.legs);
    }

    fn write_passage(&self, working: &mut Working, passage: &Passage) {
        let Some(channel) = self.channel(working.side) else { return };
        working.step("Passage").name("n", "the number of legs", self.legs, Kind::Number);
        if let Some(ratio) = channel.annulus_ratio {
            working.name("D_p", "the outer pipe’s bore", self.pipe, Kind::Diameter).number("a", ratio, "D_o / D_p");
            working.note("s scales Re for the friction of an annulus.");
            working.number("s", annulus_shape(ratio), "((1 + a^2) * ln(a) + 1 - a^2) / ((1 - a)^2 * ln(a))");
            working.reynolds(passage, "π * (D_p^2 - D_o^2) / 4", "D_p - D_o");
        } else {
            working.reynolds(passage, "π * D_i^2 / 4", "D_i");
        }
        steps::film_and_drop(working, &channel, passage, "", "(n - 1)");
    }
}
