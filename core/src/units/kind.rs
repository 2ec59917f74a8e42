//! Kinds of quantity, and the units offered for each.

/// How results are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum System {
    #[default]
    Si,
    Us,
}

/// Powers of mass, length, time and temperature.
pub(super) type Dimension = [i32; 4];

struct About {
    name: &'static str,
    dimension: Dimension,
    /// The metric units and then the US ones, each beginning with the usual one.
    symbols: &'static [&'static str],
    first_us: usize,
    /// The SI and the US unit in which formulas need no factor.
    coherent: [&'static str; 2],
}

macro_rules! kinds {
    ($($kind:ident $name:literal $dimension:tt [$($metric:literal)*] [$($us:literal)*] coherent $si:literal $coherent_us:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub(crate) enum Kind { $($kind),* }

        const ABOUT: &[About] = &[$(About {
            name: $name,
            dimension: $dimension,
            symbols: &[$($metric,)* $($us),*],
            first_us: [$($metric),*].len(),
            coherent: [$si, $coherent_us],
        }),*];

        impl Kind {
            pub const ALL: [Kind; ABOUT.len()] = [$(Kind::$kind),*];
        }
    };
}

kinds! {
    Temperature "temperature" [0, 0, 0, 1] ["°C" "K"] ["°F" "°R"] coherent "°C" "°F";
    TemperatureDifference "temperature difference" [0, 0, 0, 1] ["K"] ["°F"] coherent "K" "°F";
    MassFlow "flow" [1, 0, -1, 0] ["kg/s" "kg/h" "t/h" "kg/min" "g/s" "L/s" "L/min" "L/h" "m³/h" "m³/s"]
        ["lb/h" "lb/min" "lb/s" "gpm" "cfm"] coherent "kg/s" "lb/h";
    VolumeFlow "volume flow" [0, 3, -1, 0] ["m³/h" "L/min"] ["gpm" "cfm"] coherent "m³/s" "ft³/h";
    SpecificHeat "specific heat" [0, 2, -2, -1] ["J/(kg·K)" "kJ/(kg·K)" "kcal/(kg·°C)"] ["Btu/(lb·°F)"]
        coherent "J/(kg·K)" "Btu/(lb·°F)";
    Conductance "power per degree" [1, 2, -3, -1] ["W/K" "kW/K" "kcal/(h·°C)"] ["Btu/(h·°F)"] coherent "W/K" "Btu/(h·°F)";
    Power "power" [1, 2, -3, 0] ["kW" "W" "MW" "kcal/h" "kJ/h"] ["Btu/h" "kBtu/h" "MMBtu/h" "TR"] coherent "W" "Btu/h";
    Area "area" [0, 2, 0, 0] ["m²" "cm²"] ["ft²" "in²"] coherent "m²" "ft²";
    Length "length" [0, 1, 0, 0] ["m" "cm" "mm"] ["ft" "in"] coherent "m" "ft";
    Diameter "length" [0, 1, 0, 0] ["mm" "cm" "m"] ["in" "ft"] coherent "m" "ft";
    Coefficient "heat-transfer coefficient" [1, 0, -3, -1] ["W/(m²·K)" "kW/(m²·K)" "kcal/(h·m²·°C)"] ["Btu/(h·ft²·°F)"]
        coherent "W/(m²·K)" "Btu/(h·ft²·°F)";
    Resistance "fouling resistance" [-1, 0, 3, 1] ["m²·K/W" "m²·K/kW" "h·m²·°C/kcal"] ["h·ft²·°F/Btu"]
        coherent "m²·K/W" "h·ft²·°F/Btu";
    Conductivity "conductivity" [1, 1, -3, -1] ["W/(m·K)" "kcal/(h·m·°C)"] ["Btu/(h·ft·°F)"]
        coherent "W/(m·K)" "Btu/(h·ft·°F)";
    Density "density" [1, -3, 0, 0] ["kg/m³" "kg/L"] ["lb/ft³" "lb/gal"] coherent "kg/m³" "lb/ft³";
    LatentHeat "latent heat" [0, 2, -2, 0] ["kJ/kg" "J/kg" "kcal/kg"] ["Btu/lb"] coherent "J/kg" "Btu/lb";
    Pressure "pressure" [1, -1, -2, 0] ["bar(a)" "bar(g)" "kPa" "kPa(g)" "MPa" "Pa" "atm"] ["psia" "psig"]
        coherent "kPa" "psia";
    Share "a share" [0, 0, 0, 0] ["%" ""] [] coherent "" "";
    Number "a pure number" [0, 0, 0, 0] [""] [] coherent "" "";
}

impl Kind {
    pub(super) const MOST_SYMBOLS: usize = 15;

    fn about(self) -> &'static About {
        &ABOUT[self as usize]
    }

    pub fn name(self) -> &'static str {
        self.about().name
    }

    pub(super) fn dimension(self) -> Dimension {
        self.about().dimension
    }

    pub fn symbols(self) -> &'static [&'static str] {
        self.about().symbols
    }

    /// The listed units that belong to a system.
    pub fn symbols_of(self, system: System) -> &'static [&'static str] {
        let (metric, us) = self.symbols().split_at(self.about().first_us);
        if system == System::Us && !us.is_empty() { us } else { metric }
    }

    pub fn usual_symbol(self, system: System) -> &'static str {
        self.symbols_of(system)[0]
    }

    pub fn coherent_symbol(self, system: System) -> &'static str {
        self.about().coherent[system as usize]
    }
}
