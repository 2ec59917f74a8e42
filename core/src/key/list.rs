//! The one list of keys: each with its name, its label, its symbol in the steps, what it may hold, and a hint.

use super::holds::*;
use crate::side::Side;
use crate::units::Kind;

pub(super) struct About {
    pub name: &'static str,
    pub side: Option<Side>,
    pub label: &'static str,
    /// `#` stands for the stream’s subscript. Empty if the steps never print it.
    pub symbol: &'static str,
    pub rule: Rule,
    pub hint: &'static str,
}

macro_rules! keys {
    (
        streams { $($field:ident $hot:ident $cold:ident $part:literal $part_label:literal $part_symbol:literal $part_rule:expr, $part_hint:literal;)* }
        $($key:ident $name:literal $label:literal $symbol:literal $rule:expr, $hint:literal;)*
    ) => {
        /// A key of a case, with its description.
        ///
        /// ```
        /// use entu_core::{Case, Key, Side};
        /// assert_eq!(Key::named("hot.flow"), Some(Side::Hot.keys().flow));
        /// assert_eq!(Case::new().with(Key::HotFlow.name(), 2), Case::new().with("hot.flow", 2));
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum Key {
            $(#[doc = concat!("`hot.", $part, "`. ", $part_hint)] $hot,)*
            $(#[doc = concat!("`cold.", $part, "`. ", $part_hint)] $cold,)*
            $(#[doc = concat!("`", $name, "`. ", $hint)] $key,)*
        }

        /// The keys of one stream.
        #[derive(Debug)]
        #[non_exhaustive]
        pub struct StreamKeys {
            $(#[doc = $part_hint] pub $field: Key,)*
            /// Its film coefficient, under `wall`.
            pub film: Key,
            /// Its fouling resistance, under `wall`.
            pub fouling: Key,
        }

        pub(super) static ABOUT: &[About] = &[
            $(About { name: concat!("hot.", $part), side: Some(Side::Hot), label: $part_label, symbol: $part_symbol, rule: $part_rule, hint: $part_hint },)*
            $(About { name: concat!("cold.", $part), side: Some(Side::Cold), label: $part_label, symbol: $part_symbol, rule: $part_rule, hint: $part_hint },)*
            $(About { name: $name, side: None, label: $label, symbol: $symbol, rule: $rule, hint: $hint },)*
        ];

        impl Key {
            /// Every key. Later releases add more.
            pub const ALL: &[Key] = &[$(Key::$hot,)* $(Key::$cold,)* $(Key::$key,)*];

            /// The key with this dotted name.
            pub fn named(name: &str) -> Option<Key> {
                match name {
                    $(concat!("hot.", $part) => Some(Key::$hot),)*
                    $(concat!("cold.", $part) => Some(Key::$cold),)*
                    $($name => Some(Key::$key),)*
                    _ => None,
                }
            }
        }

        impl Side {
            /// This stream’s keys.
            pub fn keys(self) -> &'static StreamKeys {
                self.pick(
                    &StreamKeys { $($field: Key::$hot,)* film: Key::HotFilm, fouling: Key::HotFouling },
                    &StreamKeys { $($field: Key::$cold,)* film: Key::ColdFilm, fouling: Key::ColdFouling },
                )
            }
        }
    };
}

keys! {
    streams {
        flow HotFlow ColdFlow "flow" "Flow" "ṁ_#" positive(Kind::MassFlow), "By mass, or by volume at the inlet with a fluid or a density.";
        cp HotCp ColdCp "cp" "Specific heat" "c_p,#" positive(Kind::SpecificHeat), "The mean over the stream’s temperature range.";
        capacity_rate HotCapacityRate ColdCapacityRate "capacityRate" "Capacity rate" "C_#" positive(Kind::Conductance), "Mass flow times specific heat.";
        inlet HotInlet ColdInlet "inlet" "Inlet" "T_#,in" TEMPERATURE, "The temperature at which the stream enters.";
        outlet HotOutlet ColdOutlet "outlet" "Outlet" "T_#,out" TEMPERATURE, "The mixed temperature at which the stream leaves.";
        change HotChange ColdChange "change" "Temperature change" "ΔT_#" DIFFERENCE, "The size of the stream’s fall or rise.";
        fluid HotFluid ColdFluid "fluid" "Fluid" "" NAMED_FLUIDS, "A named fluid brings its own properties.";
        concentration HotConcentration ColdConcentration "concentration" "Glycol by mass" "" SHARE, "The glycol’s share of the mixture’s mass.";
        grade HotGrade ColdGrade "grade" "ISO viscosity grade" "" positive(Kind::Number), "The oil’s viscosity at 40 °C in mm²/s, such as 32 or 68.";
        density HotDensity ColdDensity "density" "Density" "ρ_#" positive(Kind::Density), "At the inlet. It turns a volume into a mass.";
        viscosity HotViscosity ColdViscosity "viscosity" "Viscosity" "μ_#" positive(Kind::Viscosity), "Dynamic, at the mean of inlet and outlet.";
        conductivity HotConductivity ColdConductivity "conductivity" "Conductivity" "k_#" positive(Kind::Conductivity), "Thermal, at the mean of inlet and outlet.";
        wall_viscosity HotWallViscosity ColdWallViscosity "wallViscosity" "Viscosity at the wall" "μ_w,#" positive(Kind::Viscosity), "Optional. Left out, it is a named fluid’s own, or else the bulk’s.";
        phase_change HotPhaseChange ColdPhaseChange "phaseChange" "Phase change" "" Rule::Flag, "The stream condenses or boils.";
        latent_heat HotLatentHeat ColdLatentHeat "latentHeat" "Latent heat" "h_fg,#" positive(Kind::LatentHeat), "Optional. It gives the flow that condenses or boils.";
        pressure HotPressure ColdPressure "pressure" "Pressure" "p_#" positive(Kind::Pressure), "It sets a gas’s density and where a fluid boils. (a) is absolute and (g) is gauge.";
        saturation HotSaturation ColdSaturation "saturation" "Saturation temperature" "T_#,sat" TEMPERATURE, "Where the stream changes phase, if not at its inlet temperature.";
        superheat HotSuperheat ColdSuperheat "superheat" "Superheat" "ΔT_#,sup" DIFFERENCE, "How far above saturation the vapour’s end is.";
        subcooling HotSubcooling ColdSubcooling "subcooling" "Subcooling" "ΔT_#,sub" DIFFERENCE, "How far below saturation the liquid’s end is.";
        inlet_quality HotInletQuality ColdInletQuality "inletQuality" "Inlet quality" "x_#,in" FRACTION, "The share of the flow that enters as vapour, from 0 to 1.";
        outlet_quality HotOutletQuality ColdOutletQuality "outletQuality" "Outlet quality" "x_#,out" FRACTION, "The share of the flow that leaves as vapour, from 0 to 1.";
        vapour_cp HotVapourCp ColdVapourCp "vapourCp" "Vapour specific heat" "c_v,#" positive(Kind::SpecificHeat), "The mean over the superheated range.";
        liquid_cp HotLiquidCp ColdLiquidCp "liquidCp" "Liquid specific heat" "c_l,#" positive(Kind::SpecificHeat), "The mean over the subcooled range.";
        vapour_u HotVapourU ColdVapourU "vapourU" "U where all vapour" "U_v,#" positive(Kind::Coefficient), "Optional. U in the zone where this stream is superheated.";
        liquid_u HotLiquidU ColdLiquidU "liquidU" "U where all liquid" "U_l,#" positive(Kind::Coefficient), "Optional. U in the zone where this stream is subcooled.";
        fixed_temperature HotFixedTemperature ColdFixedTemperature "fixedTemperature" "Fixed temperature" "" Rule::Flag, "Ground, a room or a lake, which stays at its inlet temperature.";
        mass HotMass ColdMass "mass" "Batch" "M_#" positive(Kind::Mass), "What the stirred tank holds, by mass or by volume at the start.";
        velocity HotVelocity ColdVelocity "velocity" "Velocity" "v_#" positive(Kind::Velocity), "In the tubes. It gives the flow, or with a flow the tubes in a pass.";
        rated_flow HotRatedFlow ColdRatedFlow "ratedFlow" "Rated flow" "ṁ_#,0" positive(Kind::MassFlow), "Optional. The flow at which the given U or films hold. U then follows the flow.";
        allowed_drop HotAllowedDrop ColdAllowedDrop "allowedDrop" "Allowed pressure drop" "" positive(Kind::PressureDrop), "Optional. The pressure drop that the exchanger may use.";
    }
    Mode "mode" "Mode" "" MODES, "Rate a known exchanger, size a new one, or check readings.";
    Arrangement "arrangement" "Arrangement" "" ARRANGEMENTS, "How the two streams pass each other.";
    Shells "shells" "Shells in series" "" COUNT, "Equal shells in overall counterflow. They share the area.";
    ShellType "shellType" "TEMA shell" "" SHELL_TYPES, "E is one pass, G split flow, H double split flow, J divided flow.";
    TubePasses "tubePasses" "Tube passes" "" COUNT, "How often the tubes run the length. Textbooks use 2 for every even count in a shell.";
    HotPasses "hotPasses" "Hot passes" "" COUNT, "How often the hot stream runs the length of the plates.";
    ColdPasses "coldPasses" "Cold passes" "" COUNT, "How often the cold stream runs the length of the plates.";
    Rows "rows" "Tube rows" "" COUNT, "The rows that the outer stream crosses, one after another.";
    TubeSide "tubeSide" "In the tubes" "" SIDES, "The stream inside the tubes.";
    Ua "ua" "UA" "UA" zero_or_more(Kind::Conductance), "The overall coefficient times the area.";
    U "u" "Overall coefficient U" "U" positive(Kind::Coefficient), "Heat passed for each unit of area and each degree, fouling included.";
    Area "area" "Area" "A" zero_or_more(Kind::Area), "The whole heat-transfer surface that U refers to.";
    HotFilm "wall.hotFilm" "Hot film" "h_h" positive(Kind::Coefficient), "The convection coefficient on the hot side.";
    ColdFilm "wall.coldFilm" "Cold film" "h_c" positive(Kind::Coefficient), "The convection coefficient on the cold side.";
    HotFouling "wall.hotFouling" "Hot fouling" "R_f,h" zero_or_more(Kind::Resistance), "Optional. The deposit’s resistance on the hot side.";
    ColdFouling "wall.coldFouling" "Cold fouling" "R_f,c" zero_or_more(Kind::Resistance), "Optional. The deposit’s resistance on the cold side.";
    Conductivity "wall.conductivity" "Wall conductivity" "k" positive(Kind::Conductivity), "Optional. Without it the wall has no resistance.";
    Thickness "wall.thickness" "Wall thickness" "t" GAP, "Of a flat wall. For a tube, give both diameters.";
    OuterDiameter "tube.outerDiameter" "Outer diameter" "D_o" SIZE, "The area is the tubes’ outer surface.";
    InnerDiameter "tube.innerDiameter" "Inner diameter" "D_i" SIZE, "The tube’s bore. With both diameters, U is built for a tube.";
    TubeLength "tube.length" "Tube length" "L" positive(Kind::Length), "The heated length of one tube.";
    TubeCount "tube.count" "Tube count" "N" COUNT, "All the tubes, over all passes and shells.";
    AreaBasis "areaBasis" "U and area refer to" "" SURFACES, "The tube surface that U and the area refer to.";
    AreaMargin "areaMargin" "Area margin" "margin" zero_or_more(Kind::Share), "Optional. Area to add to what the duty needs.";
    FlowExponent "flowExponent" "Flow exponent" "m" FRACTION, "Optional. Each film goes as its flow to this power, which is 0.8 in turbulent flow.";
    HotShare "hotShare" "Hot side’s share of 1/U" "s_h" SHARE, "Optional. At the rated flows. Left out, each side has half.";
    Effectiveness "effectiveness" "Effectiveness ε" "" SHARE, "The duty as a share of the most that these inlets allow.";
    Duty "duty" "Heat duty" "Q" zero_or_more(Kind::Power), "The heat passed from the hot stream to the cold.";
    Approach "approach" "Approach" "ΔT_min" DIFFERENCE, "The smaller of the two temperature differences at the ends.";
    Pinch "pinch" "Pinch" "ΔT_pinch" DIFFERENCE, "The least temperature difference anywhere in the exchanger.";
    Time "time" "Time" "τ" positive(Kind::Time), "How long the batch is heated or cooled.";
    Ntu "ntu" "NTU" "NTU" Rule::Quantity(Kind::Number, Range::Ntu), "UA over the smaller capacity rate.";
    Cr "cr" "Capacity ratio Cr" "C_r" FRACTION, "The smaller capacity rate over the larger; 0 with a phase change.";
    MinSide "minSide" "Smaller capacity rate" "" SIDES, "Which stream is Cmin, where nothing else tells.";
    CleanU "cleanU" "Clean U" "U_clean" positive(Kind::Coefficient), "Optional. U when clean. It gives the fouling.";
    CleanUa "cleanUa" "Clean UA" "UA_clean" positive(Kind::Conductance), "Optional. UA when clean.";
    DutyFrom "dutyFrom" "Take the duty from" "" DUTIES, "The side whose readings you trust more.";
    TemperatureTolerance "tolerance.temperature" "Temperature tolerance ±" "" DIFFERENCE, "Of each thermometer, taken as independent.";
    FlowTolerance "tolerance.flow" "Flow tolerance ±" "" SHARE, "Of each flow meter, as a share of its reading.";
    Roughness "geometry.roughness" "Roughness" "" GAP, "Optional. Of the tube’s surface. It raises the pressure drop alone.";
    TubeNozzleDiameter "geometry.tubeNozzleDiameter" "Tube-side nozzles" "" SIZE, "Optional. Their bore. Left out, they cost no pressure.";
    TubeMethod "geometry.tubeMethod" "Tube film by" "" TUBE_METHODS, "Gnielinski is the most accurate. The others match older textbooks.";
    PipeDiameter "geometry.pipeDiameter" "Outer pipe’s bore" "" SIZE, "The inside diameter of the pipe round the tube.";
    Legs "geometry.legs" "Legs" "" COUNT, "The straight runs in series. A hairpin has two.";
    ShellNozzleDiameter "geometry.shellNozzleDiameter" "Shell-side nozzles" "" SIZE, "Optional. Their bore. Left out, they cost no pressure.";
    ShellDiameter "geometry.shellDiameter" "Shell bore" "" SIZE, "The shell’s inside diameter.";
    Pitch "geometry.pitch" "Tube pitch" "" SIZE, "From centre to centre. It is usually 1.25 times the tube’s outer diameter.";
    Layout "geometry.layout" "Tube layout" "" LAYOUTS, "Triangular holds the most tubes; square can be cleaned between them.";
    BaffleSpacing "geometry.baffleSpacing" "Baffle spacing" "" SIZE, "Usually from a fifth of the shell’s bore to the whole of it.";
    BaffleCut "geometry.baffleCut" "Baffle cut" "" SHARE, "Optional. The window’s height as a share of the shell’s bore.";
    BaffleCount "geometry.baffleCount" "Baffle count" "" COUNT, "Optional. In one shell. Left out, as many as the spacing allows.";
    InletSpacing "geometry.inletSpacing" "Inlet spacing" "" SIZE, "Optional. From the tubesheet to the first baffle.";
    OutletSpacing "geometry.outletSpacing" "Outlet spacing" "" SIZE, "Optional. From the last baffle to the tubesheet.";
    BundleClearance "geometry.bundleClearance" "Bundle clearance" "" GAP, "Optional. Between bundle and shell, on the diameter. A floating head needs 35 to 50 mm.";
    BaffleClearance "geometry.baffleClearance" "Baffle clearance" "" GAP, "Optional. Between baffle and shell, on the diameter.";
    HoleClearance "geometry.holeClearance" "Hole clearance" "" GAP, "Optional. Between a tube and its hole in a baffle, on the diameter.";
    SealingStrips "geometry.sealingStrips" "Sealing strips" "" zero_or_more(Kind::Number), "Optional. Pairs of strips that block the way round the bundle.";
    BypassLane "geometry.bypassLane" "Bypass lane" "" GAP, "Optional. Half the width of any pass lanes that lie along the flow.";
    ShellMethod "geometry.shellMethod" "Shell film by" "" SHELL_METHODS, "Bell-Delaware counts the leaks. Kern matches older textbooks.";
    TubesHigh "geometry.tubesHigh" "Tubes in a column" "" positive(Kind::Number), "Optional. The mean number of tubes that condensate runs down.";
    PlateCount "geometry.plateCount" "Plate count" "" COUNT, "With the two end plates.";
    PlateLength "geometry.plateLength" "Plate length" "" positive(Kind::Length), "Between the ports.";
    PlateWidth "geometry.plateWidth" "Plate width" "" positive(Kind::Length), "Between the gaskets.";
    ChannelGap "geometry.channelGap" "Channel gap" "" SIZE, "The full depth of the pressing.";
    ChevronAngle "geometry.chevronAngle" "Chevron angle" "" positive(Kind::Angle), "From the direction of flow, so that 60° is the plate with more friction.";
    Enlargement "geometry.enlargement" "Enlargement factor" "" positive(Kind::Number), "The pressed area over the flat one, usually 1.1 to 1.25.";
    Wavelength "geometry.wavelength" "Corrugation pitch" "" SIZE, "From crest to crest. It stands in for the enlargement factor.";
    PortDiameter "geometry.portDiameter" "Port diameter" "" SIZE, "Optional. Left out, the ports cost no pressure.";
    FinDiameter "geometry.finDiameter" "Fin diameter" "" SIZE, "Over the tips of the fins.";
    FinThickness "geometry.finThickness" "Fin thickness" "" SIZE, "The mean thickness of one fin.";
    FinPitch "geometry.finPitch" "Fin pitch" "" SIZE, "From one fin to the next: 2.54 mm for ten fins an inch.";
    FinConductivity "geometry.finConductivity" "Fin conductivity" "" positive(Kind::Conductivity), "About 200 W/(m·K) for aluminium.";
    TransversePitch "geometry.transversePitch" "Pitch across the flow" "" SIZE, "From centre to centre, within a row.";
    LongitudinalPitch "geometry.longitudinalPitch" "Pitch along the flow" "" SIZE, "From one row to the next.";
    MaxLength "geometry.maxLength" "Longest tube" "" positive(Kind::Length), "Optional. A search for designs tries none longer.";
    Partial "partial" "Partial" "" Rule::Flag, "Return what the givens fix, where too little is given for a whole answer.";
    Units "units" "Units" "" SYSTEMS, "How results are shown. It never changes how numbers are read.";
    Properties "properties" "Fluid properties" "" PROPERTIES, "Local values follow the temperatures along the exchanger. Mean values match a hand calculation. Left out, they are local, but mean in an exercise.";
    GeometryKind "geometry.kind" "Kind of exchanger" "" HARDWARE_KINDS, "Optional. Left out, it follows the arrangement.";
}
