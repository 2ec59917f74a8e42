//! Check values from an independent implementation in Python, from the `ht` and `fluids` libraries, and from SciPy.

use super::bell_delaware::{Corrections, Proportions};
use super::condensation::{Condensate, on_horizontal_tubes};
use super::duct::Duct;
use super::ideal_bank::{BAND_STARTS, ideal_bank};
use super::layout::Layout;
use super::{bessel, chevron, fins, friction};

#[track_caller]
fn assert_close(found: f64, expected: f64) {
    assert!((found / expected - 1.0).abs() < 1e-9, "{found} is not {expected}");
}

fn duct(reynolds: f64) -> Duct {
    Duct { reynolds, prandtl: 5.0, diameter_over_length: 0.01, viscosity_ratio: 1.0 }
}

#[test]
fn a_tube_and_an_annulus_in_each_regime() {
    assert_close(duct(1000.0).tube(), 6.227453824);
    assert_close(duct(5000.0).tube(), 33.47667323);
    assert_close(duct(50_000.0).tube(), 301.309813);
    assert_close(duct(1000.0).annulus(0.5), 8.432524216);
    assert_close(duct(50_000.0).annulus(0.5), 262.8955538);
}

#[test]
fn a_liquid_metal_in_an_annulus_has_a_positive_film() {
    assert!(Duct { prandtl: 0.005, ..duct(1e4) }.annulus(0.5) > 0.0);
}

#[test]
fn the_textbook_formulas_agree_with_ht() {
    let flow = Duct { prandtl: 1.2, viscosity_ratio: 0.01 / 0.067, ..duct(1e5) };
    assert_close(flow.dittus_boelter(true), 247.4003640945);
    assert_close(flow.dittus_boelter(false), 242.9305927410);
    assert_close(flow.sieder_tate(), 219.8401645577);
}

#[test]
fn friction_in_transition_and_in_a_rough_tube() {
    assert_close(friction::darcy(3000.0, 1.0, 0.0, 1.0), 0.03280058635);
    assert_close(friction::darcy(50_000.0, 1.0, 0.001, 1.0), 0.02402078398);
}

#[test]
fn colebrook_satisfies_its_equation_everywhere() {
    for reynolds in [2600.0, 4000.0, 1e5, 1e8, 1e15] {
        for roughness in [0.0, 1e-6, 1e-3, 0.05, 0.5] {
            let x = friction::colebrook(reynolds, roughness).powf(-0.5);
            assert!((x / (-2.0 * (roughness / 3.7 + 2.51 * x / reynolds).log10()) - 1.0).abs() < 1e-13);
        }
    }
}

#[test]
fn a_narrow_annulus_has_the_friction_of_parallel_plates() {
    for a in [0.99, 0.9989, 0.9991, 1.0 - 1e-12] {
        assert!((64.0 / friction::annulus_shape(a) - 96.0).abs() < 1e-3);
    }
}

#[test]
fn an_ideal_bank_in_the_band_that_is_often_misprinted() {
    let bank = ideal_bank(Layout::RotatedSquare, 50.0, 1.25);
    assert_close(bank.j, 0.1222130187);
    assert_close(bank.f, 0.8972037211);
}

#[test]
fn the_bands_of_an_ideal_bank_meet() {
    for layout in Layout::ALL {
        for start in BAND_STARTS {
            let (below, above) = (ideal_bank(layout, start - 1e-9, 1.33), ideal_bank(layout, start, 1.33));
            let known_step = match (layout, start) {
                (Layout::RotatedSquare, 1000.0) => 1.040,
                (Layout::Square, 10_000.0) => 1.054,
                _ => 1.0,
            };
            assert!((above.j / below.j - known_step).abs() < 0.01, "j of {layout:?} at {start}");
            assert!((above.f / below.f - 1.0).abs() < 0.01, "f of {layout:?} at {start}");
        }
    }
}

#[test]
fn the_shell_corrections_agree_with_ht() {
    let shell = Proportions {
        window_share: 0.09,
        shell_leak_share: 0.25,
        leak_ratio: 0.5,
        bypass_ratio: 0.5,
        strips_per_row: 0.2,
        baffles: 16.0,
        end_ratios: [1.5, 1.5],
        rows_in_shell: 80.0,
    };
    let (turbulent, laminar) = (Corrections::new(&shell, 5000.0), Corrections::new(&shell, 30.0));
    assert_close(turbulent.jc, 1.1404);
    assert_close(turbulent.jl, 0.5530236261);
    assert_close(turbulent.jb, 0.8483210971);
    assert_close(turbulent.js, 0.9640087803);
    assert_close(laminar.jb, 0.8372305925);
    assert_close(laminar.jr, 0.7267995454);
}

#[test]
fn a_chevron_channel() {
    let angle = 60f64.to_radians();
    let friction = chevron::friction(1000.0, angle);
    assert_close(friction, 2.050235442);
    assert_close(chevron::nusselt(1000.0, 5.0, angle, friction, 1.0), 45.35246386);
}

#[test]
fn a_round_fin_and_its_limits() {
    let m = (2.0 * 58.0 / (200.0 * 0.00038f64)).sqrt();
    assert_close(fins::efficiency(m * 0.0254 / 2.0, m * 0.05715 / 2.0), 0.841258862);
    assert!(fins::efficiency(1e-5, 2e-5) > 0.999_999);
    // Only a thin ring at the root of a very long fin works.
    assert!((fins::efficiency(1e6, 2e6) * 1.5e6 - 1.0).abs() < 1e-5);
}

#[test]
fn the_bessel_functions_agree_with_scipy() {
    let values = [
        (1e-06, [9.999990000007e-01, 4.999995000003e-07, 1.393145600508e+01, 1.000000999993e+06]),
        (0.03, [9.706638960761e-01, 1.455832069148e-02, 3.733882441274e+00, 3.428475542344e+01]),
        (1.0, [4.657596075936e-01, 2.079104153497e-01, 1.144463079807e+00, 1.636153486263e+00]),
        (7.0, [1.537377446729e-01, 1.422892347096e-01, 4.658450960930e-01, 4.980715750955e-01]),
        (30.0, [7.314594648224e-02, 7.191633059865e-02, 2.278866656163e-01, 2.316541293777e-01]),
        (1000.0, [1.261724045589e-02, 1.261093025693e-02, 3.962832160075e-02, 3.964813081296e-02]),
        (100000000.0, [3.989422809001e-05, 3.989422789054e-05, 1.253314135749e-04, 1.253314142015e-04]),
    ];
    for (x, expected) in values {
        let (i, k) = (bessel::scaled_i(x), bessel::scaled_k(x));
        for (found, expected) in [i.zeroth, i.first, k.zeroth, k.first].into_iter().zip(expected) {
            assert_close(found, expected);
        }
    }
}

#[test]
fn steam_condenses_as_in_cengels_example_10_7() {
    let water = Condensate {
        density: 994.0,
        viscosity: 0.00072,
        conductivity: 0.623,
        cp: 4178.0,
        vapour_density: 0.05,
        latent_heat: 2_407_000.0,
    };
    assert!((on_horizontal_tubes(&water, 10.0, 0.03, 3.0) / 7062.4 - 1.0).abs() < 2e-4);
}
