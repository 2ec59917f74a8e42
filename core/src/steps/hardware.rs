//! The steps for the area, and folded under them those for each film and pressure drop. Each kind writes its own.

use crate::hardware::{Hardware, Working};
use crate::sheet::Sheet;
use crate::side::Side;
use crate::surface::Rating;
use crate::units::Kind;

/// Leaves A stated, with h_h and h_c where they are computed. With fins it leaves g too.
pub(super) fn write(sheet: &mut Sheet, hardware: &dyn Hardware, rating: &Rating, has_zones: bool) {
    hardware.write_area(Working::new(sheet, Side::Hot, None).step("Area").set("L", hardware.length(), Kind::Length));
    // With zones, a stream that changes phase has no film or drop as a whole.
    for side in Side::BOTH.into_iter().filter(|&side| !has_zones || rating.passages[side].is_some()) {
        film_and_drop(&mut Working::new(sheet, side, rating.given_films[side]), hardware, rating);
    }
    sheet.group = None;
}

/// The films that are computed in one zone. A pressure drop is only ever that of the whole.
pub(super) fn write_zone(sheet: &mut Sheet, hardware: &dyn Hardware, rating: &Rating, number: usize) {
    for side in Side::BOTH.into_iter().filter(|&side| rating.given_films[side].is_none()) {
        let mut working = Working::new(sheet, side, None);
        working.zone = Some(number);
        film_and_drop(&mut working, hardware, rating);
        working.leave_out_drop();
    }
    sheet.group = None;
}

fn film_and_drop(working: &mut Working, hardware: &dyn Hardware, rating: &Rating) {
    match (&rating.passages[working.side], &rating.condensing) {
        (Some(passage), _) => {
            working.begin_film(passage);
            hardware.write_passage(working, passage);
            working.total_drop(passage);
        }
        (None, Some(condensing)) if working.side == Side::Hot => hardware.write_condensing(working, condensing),
        (None, _) => {}
    }
    hardware.write_given_film(working);
}
