//! The search for designs. `designs.json` has jobs with the least area that an independent brute force found.

use entu_core::{Case, Designs, ErrorCode, Givens, Key, Search, Side, Solution, find_designs, solve};
use fastrand::Rng;
use serde_json::Value as Json;

use crate::support::*;

const OIL_COOLER: &str = "mode=design&arrangement=shell-and-tube&areaMargin=0.1&wall.conductivity=50\
    &hot.fluid=mineral-oil&hot.grade=32&hot.flow=8&hot.inlet=110&hot.outlet=60&hot.allowedDrop=60 kPa&wall.hotFouling=0.0002\
    &cold.fluid=water&cold.inlet=25&cold.outlet=40&cold.allowedDrop=50 kPa&wall.coldFouling=0.0002";
const OIL_HEATER: &str = "hot.fluid=water&hot.grade=&hot.inlet=95&hot.outlet=80&hot.flow=6&cold.fluid=mineral-oil&cold.grade=68\
    &cold.inlet=10&cold.outlet=60&cold.allowedDrop=8 kPa";
const AIR_COOLED: &str = "arrangement=tube-bank&cold.fluid=air&cold.outlet=50&cold.allowedDrop=200 Pa";
const HOT_WATER: &str = "hot.fluid=water&hot.grade=&hot.inlet=95";
const STEAM: &str = "hot.fluid=steam&hot.grade=&hot.flow=1&hot.inlet=&hot.outlet=&hot.pressure=2 bara&hot.allowedDrop=";

fn job(changes: &str) -> Case {
    case(&format!("{OIL_COOLER}&{changes}"))
}

/// Whether a rating does the job, by the rules in the manual.
fn does_the_job(job: &Givens, rating: &Case, rated: &Solution) -> bool {
    let arrangement = Givens::read(rating).unwrap().arrangement().unwrap();
    let mut thermal = job.clone();
    let is_of_surface = |name: &str| ["geometry.", "tube.", "wall."].iter().any(|group| name.starts_with(group));
    job.keys().filter(|key| is_of_surface(key.name())).for_each(|key| thermal.remove(key));
    arrangement.options().into_iter().for_each(|(key, value)| thermal.set(key, value).unwrap());
    let Ok(needed) = thermal.solve() else { return false };

    let margin = job.number(Key::AreaMargin).unwrap_or(0.0);
    let is_allowed = |side: Side| {
        let allowed = job.number(side.keys().allowed_drop);
        allowed.is_none_or(|allowed| rated.stream(side).pressure_drop.unwrap() <= allowed)
    };
    let inside = rated.geometry.unwrap().tube_side.map(|side| rated.stream(side));
    needed.f.unwrap() >= 0.75
        && rated.ua.unwrap() >= (1.0 + margin) * needed.ua.unwrap()
        && rated.duty >= needed.duty
        && Side::BOTH.into_iter().all(is_allowed)
        && inside
            .is_none_or(|stream| stream.density.is_none_or(|density| density < 200.0) || stream.velocity <= Some(3.0))
}

/// The designs, each checked afresh from its case as JavaScript would get it.
#[track_caller]
fn checked(job: &Case) -> Designs {
    let found = find_designs(job).unwrap_or_else(|error| panic!("{error}: {job:?}"));
    assert!((1..=8).contains(&found.designs.len()) && found.designs.is_sorted_by_key(|design| design.area));
    for design in &found.designs {
        let case = case_from_json(&serde_json::to_value(design).unwrap()["case"]);
        let rated = solved(&case);
        assert_eq!(rated, design.result);
        assert_eq!(rated.area, Some(design.area));
        assert!(does_the_job(&Givens::read(job).unwrap(), &case, &rated), "{case:?}");
    }
    assert!(found.designs[0].is_best_trade_off && found.trade_offs[0].area == found.designs[0].area);
    let front: Vec<_> = found.trade_offs.iter().filter(|point| point.is_best).collect();
    assert!(front.is_sorted_by(|a, b| a.area <= b.area && a.pumping_power > b.pumping_power));
    found
}

#[test]
fn the_reference_jobs_are_matched_or_beaten() {
    for entry in serde_json::from_str::<Vec<Json>>(&reference("designs.json")).unwrap() {
        for units in ["si", "us"] {
            let least = checked(&case_from_json(&entry["job"]).with("units", units)).designs[0].area;
            assert!(least <= entry["leastArea"].as_f64().unwrap() * (1.0 + 1e-8), "{least}: {entry}");
        }
    }
}

/// The least area of those that do the job, among every combination of these values.
fn brute_force(job: &Case, found: &Designs, series: &[(&str, Vec<f64>)]) -> f64 {
    let givens = Givens::read(job).unwrap();
    let mut least = f64::INFINITY;
    for combination in 0..series.iter().map(|(_, values)| values.len()).product() {
        let (mut case, mut rest, mut bore) = (found.designs[0].case.clone(), combination, 1.0);
        for (key, values) in series {
            let value = values[rest % values.len()];
            rest /= values.len();
            bore = if *key == "geometry.shellDiameter" { value } else { bore };
            case = case.with(key, if *key == "geometry.baffleSpacing" { (value * bore).max(0.05) } else { value });
        }
        let Ok(rated) = Givens::read(&case).and_then(|givens| givens.solve()) else { continue };
        if rated.area.unwrap() < least && does_the_job(&givens, &case, &rated) {
            least = rated.area.unwrap();
        }
    }
    least
}

fn scaled(values: &[f64], unit: f64) -> Vec<f64> {
    values.iter().map(|value| value * unit).collect()
}

#[test]
fn pruning_never_loses_the_best() {
    let lengths = ("tube.length", scaled(&[4.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0], 0.3048));
    let shells = [
        (
            "geometry.shellDiameter",
            scaled(&[6.0, 8.0, 10.0, 12.0, 13.25, 15.25, 17.25, 19.25, 21.25, 23.25, 25.0, 27.0], 0.0254),
        ),
        ("geometry.baffleSpacing", scaled(&[2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0], 0.1)),
        ("tubePasses", vec![1.0, 2.0, 4.0, 6.0, 8.0]),
        ("shells", vec![1.0, 2.0, 3.0, 4.0]),
        lengths.clone(),
    ];
    let nozzles = "geometry.tubeNozzleDiameter=0.1&geometry.shellNozzleDiameter=0.1&units=us";
    let held = format!("tube.outerDiameter=0.01905&tube.innerDiameter=0.01575&geometry.layout=30&{nozzles}");
    let pipes = [("geometry.legs", (0..=20).map(|pairs| f64::from(2 * pairs).max(1.0)).collect()), lengths];
    let plates = [("geometry.plateCount", (1..=350).map(|channels| f64::from(2 * channels + 1)).collect())];
    let banks =
        [("tube.count", (2..=200).map(|across| f64::from(4 * across)).collect()), ("tubePasses", vec![1.0, 2.0, 4.0])];
    for (changes, series) in [
        (format!("{held}&tubeSide=cold"), &shells[..]),
        (format!("{held}&tubeSide=hot&{OIL_HEATER}"), &shells),
        (format!("{held}&tubeSide=cold&{OIL_HEATER}&cold.allowedDrop=30 kPa"), &shells),
        (
            format!(
                "arrangement=counterflow&tubeSide=cold&hot.flow=0.15&cold.allowedDrop=300 kPa&{held}&geometry.layout=&geometry.pipeDiameter=0.04"
            ),
            &pipes,
        ),
        (
            "arrangement=plate&hotPasses=1&coldPasses=1&geometry.plateWidth=0.5&geometry.plateLength=1\
            &geometry.channelGap=0.003&geometry.chevronAngle=60"
                .into(),
            &plates,
        ),
        (
            format!(
                "{AIR_COOLED}&{HOT_WATER}&rows=4&tube.length=9&tube.outerDiameter=0.0254&geometry.tubeNozzleDiameter=0.1"
            ),
            &banks,
        ),
    ] {
        let found = checked(&job(&changes));
        assert_close(found.designs[0].area, brute_force(&job(&changes), &found, series), 1e-9, &changes);
    }
}

#[test]
fn each_kind_gives_a_list_of_different_designs() {
    let zoned = format!("{STEAM}&hot.superheat=40&hot.subcooling=20");
    let kinds = ["", "arrangement=plate", "arrangement=counterflow&hot.flow=0.4", AIR_COOLED, STEAM, &zoned];
    for changes in kinds {
        let found = checked(&job(changes));
        assert!(found.designs.len() >= 4 && found.tried > 1000, "{changes}");
        let powers = found.designs.iter().map(|design| design.pumping_power);
        assert!(powers.fold(f64::INFINITY, f64::min) < found.designs[0].pumping_power / 2.0, "{changes}");
    }
}

#[test]
fn what_is_given_is_held() {
    let held =
        "tubeSide=hot&shells=2&geometry.layout=90&tube.outerDiameter=1 in&geometry.baffleCut=0.3&geometry.maxLength=5";
    for design in checked(&job(&format!("{held}&geometry.shellNozzleDiameter=0.123"))).designs {
        let sizes = design.result.geometry.unwrap();
        assert_eq!((sizes.tube_side, sizes.shells, sizes.layout), (Some(Side::Hot), Some(2), Some(90.0)));
        assert_eq!((sizes.tube_outer_diameter, sizes.baffle_cut), (Some(0.0254), Some(0.3)));
        assert_eq!(sizes.shell_nozzle_diameter, Some(0.123));
        assert!(sizes.tube_length <= Some(5.0) && sizes.tube_nozzle_diameter.is_some());
    }
}

#[test]
fn when_nothing_fits_the_remedy_does() {
    for (changes, field) in [
        ("hot.allowedDrop=1 Pa", "hot.allowedDrop"),
        ("cold.allowedDrop=1 Pa&units=us", "cold.allowedDrop"),
        ("geometry.maxLength=0.5", "geometry.maxLength"),
        ("geometry.shellDiameter=0.15&shells=1", "geometry.shellDiameter"),
        ("arrangement=plate&hot.allowedDrop=1 Pa", "hot.allowedDrop"),
        (&format!("{AIR_COOLED}&cold.allowedDrop=0.01 Pa"), "cold.allowedDrop"),
    ] {
        let error = find_designs(&job(changes)).map(|found| found.tried).expect_err(changes);
        assert_eq!((error.code, error.field.as_deref()), (ErrorCode::Unreachable, Some(field)), "{error}");
        let remedy = error.remedy.unwrap().changes;
        checked(&remedy.iter().fold(job(changes), |case, (key, value)| case.with(key, value.as_str())));
    }
}

#[test]
fn a_job_that_no_exchanger_could_do_is_refused_at_its_field() {
    for (changes, field) in [
        ("arrangement=crossflow-unmixed", "arrangement"),
        ("hot.outlet=20", "hot.outlet"),
        ("hot.fluid=&hot.grade=&hot.cp=2000&hot.density=850", "hot.viscosity"),
        ("shellType=J", "wall.hotFilm"),
        ("tube.outerDiameter=0.02&geometry.pitch=0.015", "geometry.pitch"),
        ("shells=1&tubePasses=2&hot.outlet=50&cold.outlet=58", "shells"),
    ] {
        let error = find_designs(&job(changes)).map(|found| found.tried).expect_err(changes);
        assert_eq!(error.field.as_deref(), Some(field), "{error}");
    }
}

#[test]
fn a_hostile_job_gives_designs_that_pass_or_a_refusal_at_a_field() {
    let mut rng = Rng::with_seed(16);
    let kinds = ["shells=1", "arrangement=plate&hotPasses=1", "arrangement=parallel&hot.flow=1", AIR_COOLED, STEAM];
    let is_size = |key: &&Key| ["geometry.", "tube.", "wall."].iter().any(|group| key.name().starts_with(group));
    let mut keys: Vec<&str> = Key::ALL.iter().filter(is_size).map(|key| key.name()).collect();
    keys.extend(["hot.flow", "cold.allowedDrop", "areaMargin"].repeat(6));
    for _ in 0..60 {
        let mut job = job(&format!("units=us&tubeSide=cold&{}", rng.choice(kinds).unwrap()));
        for _ in 0..rng.usize(1..3) {
            let value = log_uniform(&mut rng, 1e-4, 1e2).powi(rng.i32(1..3));
            job = job.with(rng.choice(&keys).unwrap(), if rng.bool() { value } else { value.ceil() });
        }
        match find_designs(&job) {
            Ok(found) => found.designs.iter().for_each(|design| assert_eq!(solved(&design.case), design.result)),
            Err(error) => assert!(error.field.is_some() && !error.message.contains("beyond any"), "{error}: {job:?}"),
        }
    }
}

#[test]
fn slices_rise_to_one_and_give_the_same_designs() {
    let job = job("tubeSide=cold&units=us");
    let mut search = Search::start(&job).unwrap();
    let mut shares = vec![0.0];
    while shares[shares.len() - 1] < 1.0 {
        shares.push(search.advance());
    }
    assert!(shares.len() > 20 && shares.is_sorted_by(|a, b| a < b));
    let found = search.finish().unwrap();
    assert_eq!(found, find_designs(&job).unwrap());
    assert_eq!(solve(&found.designs[0].case).unwrap(), found.designs[0].result);
}
