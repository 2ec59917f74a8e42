//! Colburn's j and the friction factor of a bank of plain tubes in pure crossflow, with no leaks.

use super::layout::Layout;

#[derive(Clone, Copy, Debug)]
pub(crate) struct IdealBank {
    pub j: f64,
    /// For Δp = 4·f·rows·G²/(2ρ).
    pub f: f64,
}

/// j = a₁·(1.33·do/p)^(a₃/(1 + 0.14·Re^a₄))·Re^a₂, and f likewise with b₁ to b₄. `pitch_ratio` is p/do.
///
/// The fits are in bands of Re, which meet within 1 %, except that j steps up by 4.0 % at Re 1000 for 45° and by 5.4 %
/// at Re 10,000 for 90°. Range: that of [`super::bell_delaware`]. Source: Taborek, Heat Exchanger Design Handbook, 3.3.7.
pub(crate) fn ideal_bank(layout: Layout, reynolds: f64, pitch_ratio: f64) -> IdealBank {
    let power_law = |[c1, c2, c3, c4]: [f64; 4]| {
        c1 * (1.33 / pitch_ratio).powf(c3 / (1.0 + 0.14 * reynolds.powf(c4))) * reynolds.powf(c2)
    };
    let fit = coefficients(layout, reynolds);
    IdealBank { j: power_law(fit.j), f: power_law(fit.f) }
}

pub(crate) struct Coefficients {
    /// a₁ to a₄.
    pub j: [f64; 4],
    /// b₁ to b₄.
    pub f: [f64; 4],
}

pub(crate) fn coefficients(layout: Layout, reynolds: f64) -> Coefficients {
    let fits = match layout {
        Layout::Triangular => &TRIANGULAR,
        Layout::RotatedSquare => &ROTATED_SQUARE,
        Layout::Square => &SQUARE,
    };
    let band = BAND_STARTS.iter().take_while(|&&start| reynolds < start).count();
    let [a1, a2, b1, b2] = fits.bands[band];
    let [a3, a4, b3, b4] = fits.pitch_effect;
    Coefficients { j: [a1, a2, a3, a4], f: [b1, b2, b3, b4] }
}

/// The Reynolds number at which each band but the lowest starts.
pub(crate) const BAND_STARTS: [f64; 4] = [10_000.0, 1000.0, 100.0, 10.0];

struct Fits {
    /// a₁, a₂, b₁ and b₂, from the highest band down.
    bands: [[f64; 4]; 5],
    /// a₃, a₄, b₃ and b₄.
    pitch_effect: [f64; 4],
}

const TRIANGULAR: Fits = Fits {
    bands: [
        [0.321, -0.388, 0.372, -0.123],
        [0.321, -0.388, 0.486, -0.152],
        [0.593, -0.477, 4.570, -0.476],
        [1.360, -0.657, 45.10, -0.973],
        [1.400, -0.667, 48.00, -1.0],
    ],
    pitch_effect: [1.450, 0.519, 7.00, 0.500],
};

const ROTATED_SQUARE: Fits = Fits {
    bands: [
        [0.370, -0.396, 0.303, -0.126],
        [0.370, -0.396, 0.333, -0.136],
        [0.730, -0.500, 3.500, -0.476],
        // Most copies of the table have 0.498, which makes j jump threefold at both ends of the band.
        [1.498, -0.656, 26.20, -0.913],
        [1.550, -0.667, 32.00, -1.0],
    ],
    pitch_effect: [1.930, 0.500, 6.59, 0.520],
};

const SQUARE: Fits = Fits {
    bands: [
        [0.370, -0.395, 0.391, -0.148],
        [0.107, -0.266, 0.0815, 0.022],
        [0.408, -0.460, 6.090, -0.602],
        [0.900, -0.631, 32.10, -0.963],
        [0.970, -0.667, 35.00, -1.0],
    ],
    pitch_effect: [1.187, 0.370, 6.30, 0.378],
};
