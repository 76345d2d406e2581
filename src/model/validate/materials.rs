//! Rules on the concrete and on further materials.

use super::rules::{each, optional, unique, within};
use crate::error::{Error, Result};
use crate::model::old_materials;
use crate::model::reinforcement::{Reinforcement, b500};
use crate::model::structure::{Concrete, Material, mean_modulus};

const STRENGTH: [f64; 2] = [5.0, 150.0];
const POISSON: [f64; 2] = [0.0, 0.49];
const UNIT_WEIGHT: [f64; 2] = [0.0, 1000.0];

/// Cylinder and cube strength.
#[rustfmt::skip]
const CLASSES: [(u8, u8); 15] = [
    (12, 15), (16, 20), (20, 25), (25, 30), (30, 37), (35, 45), (40, 50), (45, 55),
    (50, 60), (55, 67), (60, 75), (70, 85), (80, 95), (90, 105), (100, 115),
];

pub fn complete_concrete(concrete: &mut Concrete, country: &str) -> Result<()> {
    if concrete.cores.is_some() && concrete.fck.is_some() {
        return Err(Error::at(
            "concrete.fck",
            "the cores give it",
            "give either cores or fck",
        ));
    }
    if let Some(class) = &concrete.class {
        let fck = class_strength(class, country)?;
        if concrete.fck.is_some_and(|given| given != fck) {
            let cause = format!("it contradicts the class {class}");
            return Err(Error::at("concrete.fck", cause, "give either class or fck"));
        }
        concrete.fck = Some(fck);
        concrete.class = Some(class.to_uppercase().replace(char::is_whitespace, ""));
    }
    if let Some(cores) = &concrete.cores {
        concrete.fck = Some(strength_of_cores(cores)?);
    }
    optional("concrete.fck", concrete.fck, STRENGTH, "MPa")?;
    concrete.modulus = concrete.modulus.or(concrete.fck.map(mean_modulus));
    optional("concrete.modulus", concrete.modulus, [100.0, 1e6], "MPa")?;
    within("concrete.poisson", concrete.poisson, POISSON, "")?;
    within(
        "concrete.unit_weight",
        concrete.unit_weight,
        UNIT_WEIGHT,
        "kN/m³",
    )?;
    within("concrete.aggregate", concrete.aggregate, [1.0, 150.0], "mm")
}

fn strength_of_cores(cores: &[f64]) -> Result<f64> {
    each("concrete.cores", cores.iter().copied(), STRENGTH, "MPa")?;
    let fck = old_materials::of_cores(cores)?;
    if fck < STRENGTH[0] {
        let cause = format!("they scatter so much that f_ck is only {fck:.1} MPa");
        return Err(Error::at(
            "concrete.cores",
            cause,
            "take more cores, all from one kind of concrete",
        ));
    }
    Ok(fck)
}

pub fn complete_steel(bars: &mut Reinforcement) -> Result<()> {
    let Some(name) = &bars.steel else {
        return Ok(());
    };
    let fyk = old_materials::steel(name, "reinforcement.steel")?;
    if bars.fyk != b500() && bars.fyk != fyk {
        let cause = format!("it contradicts the steel {name}");
        return Err(Error::at(
            "reinforcement.fyk",
            cause,
            "give either steel or fyk",
        ));
    }
    bars.fyk = fyk;
    Ok(())
}

fn class_strength(class: &str, country: &str) -> Result<f64> {
    if let Some(fck) = old_materials::concrete(class, country)? {
        return Ok(fck);
    }
    let written = class.to_uppercase().replace(char::is_whitespace, "");
    match CLASSES
        .iter()
        .find(|(fck, cube)| written == format!("C{fck}/{cube}"))
    {
        Some(&(fck, _)) => Ok(f64::from(fck)),
        None => Err(Error::at(
            "concrete.class",
            format!("`{class}` is not a strength class"),
            "write one from C12/15 to C100/115, such as \"C35/45\", or an old one, such as \"B25\" or \"K300\", or give fck",
        )),
    }
}

pub fn check(materials: &[Material]) -> Result<()> {
    for (i, material) in materials.iter().enumerate() {
        let key = |name: &str| format!("material[{i}].{name}");
        within(&key("modulus"), material.modulus, [100.0, 1e7], "MPa")?;
        within(&key("poisson"), material.poisson, POISSON, "")?;
        within(
            &key("unit_weight"),
            material.unit_weight,
            UNIT_WEIGHT,
            "kN/m³",
        )?;
        if material.name.eq_ignore_ascii_case("concrete") {
            let cause = "[concrete] defines this material";
            return Err(Error::at(key("name"), cause, "choose another name"));
        }
    }
    unique(
        "material",
        materials.iter().map(|material| Some(&material.name)),
    )
}
