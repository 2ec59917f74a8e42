//! The ε–NTU relations against reference values, and the laws that they obey.

use std::collections::HashMap;

use entu_core::{Arrangement, Case, ErrorCode, Plates, ShellType, Shells, Side, TubeBank};
use fastrand::Rng;

use crate::support::*;

fn check_file(name: &str, tolerance: impl Fn(&HashMap<String, String>) -> f64) {
    let mut worst = HashMap::new();
    for row in reference_rows(name) {
        let givens = row.iter().filter(|(key, _)| *key != "effectiveness");
        let case = givens.fold(Case::new(), |case, (key, value)| case.with(key, value.as_str()));
        let (found, expected) = (solved(&case).effectiveness.unwrap(), row["effectiveness"].parse().unwrap());
        assert_close(found, expected, tolerance(&row), &row);
        let error: &mut f64 = worst.entry(row["arrangement"].clone()).or_default();
        *error = error.max((found / expected - 1.0).abs());
    }
    println!("{name}: worst relative errors {worst:#?}");
}

#[test]
fn textbook_relations_hold_twelve_digits() {
    check_file("textbook-relations.csv", |_| 1e-12);
}

#[test]
fn industrial_relations_hold_nine_digits() {
    check_file("industrial-relations.csv", |_| 1e-9);
}

#[test]
fn both_hold_between_the_reference_points() {
    let is_textbook = |row: &HashMap<String, String>| row["tubePasses"].is_empty() && row["hotPasses"].is_empty();
    check_file("relations-between.csv", |row| if is_textbook(row) { 1e-12 } else { 1e-9 });
}

fn random_point(rng: &mut Rng) -> (f64, f64, Side) {
    let tiny = log_uniform(rng, 1e-16, 1e-3);
    let cr = [0.0, 1.0, 0.5, 0.25, tiny, 1.0 - tiny, rng.f64(), rng.f64()][rng.usize(..8)];
    let ntu = [log_uniform(rng, 1e-12, 1e4), log_uniform(rng, 0.1, 30.0), 1e4][rng.usize(..5) / 2];
    (ntu, cr, if rng.bool() { Side::Hot } else { Side::Cold })
}

#[test]
fn effectiveness_stays_below_its_limit_and_below_counterflow() {
    let mut rng = Rng::with_seed(1);
    for arrangement in all_arrangements() {
        for _ in 0..60 {
            let (ntu, cr, side) = random_point(&mut rng);
            let found = arrangement.effectiveness(ntu, cr, side).unwrap();
            let limit = arrangement.ntu(1.0, cr, side).unwrap_err().max_effectiveness.unwrap();
            let context = (arrangement, ntu, cr, side, found, limit);
            assert!(found > 0.0 && found <= limit * (1.0 + 1e-10) && limit <= 1.0, "{context:?}");
            let counterflow = Arrangement::Counterflow.effectiveness(ntu, cr, side).unwrap();
            assert!(
                arrangement == Arrangement::CrossflowUnmixedApprox || found <= counterflow * (1.0 + 1e-10),
                "{context:?}"
            );
        }
    }
}

#[test]
fn the_inverse_returns_the_smallest_ntu_that_meets_the_target() {
    let mut rng = Rng::with_seed(2);
    for arrangement in all_arrangements() {
        for _ in 0..60 {
            let (ntu, cr, side) = random_point(&mut rng);
            // A hair below, as the limit itself may be all that is left of a large NTU.
            let target = arrangement.effectiveness(ntu, cr, side).unwrap() * (1.0 - 1e-10);
            let context = (arrangement, ntu, cr, side);
            let found = arrangement.ntu(target, cr, side).unwrap_or_else(|error| panic!("{error}: {context:?}"));
            assert_close(arrangement.effectiveness(found, cr, side).unwrap(), target, 1e-11, context);
            assert!(found <= ntu, "{found}: {context:?}");
            for share in [0.2, 0.5, 0.8, 0.95] {
                assert!(
                    arrangement.effectiveness(share * found, cr, side).unwrap() < target * (1.0 + 1e-12),
                    "{context:?}"
                );
            }
        }
    }
}

#[test]
fn the_limit_of_a_peaked_relation_is_its_peak() {
    // The maximum of the printed both-mixed formula at Cr = 1, by mpmath: 0.56450900508 at NTU 2.98286714.
    let error = Arrangement::CrossflowMixed.ntu(0.6, 1.0, Side::Hot).unwrap_err();
    assert_close(error.max_effectiveness.unwrap(), 0.564_509_005_08, 1e-10, &error);
    let at_peak = Arrangement::CrossflowMixed.ntu(error.max_effectiveness.unwrap(), 1.0, Side::Hot).unwrap();
    assert_close(at_peak, 2.982_867_14, 1e-5, "the peak itself is within reach");
}

#[test]
fn unsupported_combinations_are_refused_with_the_supported_ones() {
    for (error, field, supported) in [
        (Shells::new(ShellType::E, 5, 1, Side::Hot).unwrap_err(), "tubePasses", "1, 2, 3, 4, 6, 8, 10, 12, 14 or 16"),
        (Shells::new(ShellType::J, 3, 1, Side::Hot).unwrap_err(), "tubePasses", "1, 2 or 4"),
        (Shells::new(ShellType::G, 2, 21, Side::Hot).unwrap_err(), "shells", "1 to 20"),
        (Plates::new(2, 5).unwrap_err(), "coldPasses", "1 to 4"),
        (TubeBank::new(6, 4, Side::Hot).unwrap_err(), "tubePasses", "1, 2, 3 or 6"),
        (TubeBank::new(6, 0, Side::Hot).unwrap_err(), "tubePasses", "1, 2, 3 or 6"),
        (TubeBank::new(13, 1, Side::Hot).unwrap_err(), "rows", "1 to 12"),
        (refused(&opening_with("shells=2")), "shells", "Leave it out"),
    ] {
        assert_eq!((error.code, error.field.as_deref()), (ErrorCode::Invalid, Some(field)));
        assert!(error.message.contains(supported), "{error}");
    }
}

#[test]
fn numbers_outside_the_domain_are_refused() {
    for (ntu, cr) in [(-1.0, 0.5), (10_001.0, 0.5), (f64::NAN, 0.5), (1.0, 1.01), (1.0, f64::INFINITY)] {
        assert_eq!(Arrangement::Parallel.effectiveness(ntu, cr, Side::Hot).unwrap_err().code, ErrorCode::Invalid);
    }
}
