//! Concrete and bars by the names on old drawings, and concrete by its cores. Strengths are in MPa.

use super::design::NO_COUNTRY;
use crate::error::{Error, Result, suggest};

type Table = [(&'static str, f64)];

/// From 1972 on, and those of the GDR.
#[rustfmt::skip]
const GERMAN: &Table = &[
    ("Bn100", 7.7), ("Bn150", 11.6), ("Bn250", 19.3), ("Bn350", 27.1), ("Bn450", 34.8), ("Bn550", 42.5),
    ("B10", 7.7), ("B15", 11.6), ("B25", 19.3), ("B35", 27.1), ("B45", 34.8), ("B55", 42.5),
    ("Bk10", 7.4), ("Bk15", 11.0), ("Bk20", 14.7), ("Bk25", 18.4), ("Bk35", 25.8), ("Bk45", 33.1), ("Bk55", 40.5),
];

/// These are unconfirmed.
const GERMAN_BEFORE_1972: &Table = &[
    ("B160", 11.0),
    ("B225", 15.0),
    ("B300", 20.0),
    ("B450", 30.0),
    ("B600", 40.0),
];

#[rustfmt::skip]
const DUTCH: &Table = &[
    ("K150", 8.0), ("K160", 9.0), ("K200", 11.0), ("K225", 13.0), ("K250", 13.5), ("K300", 19.0), ("K400", 28.0),
    ("K450", 32.0), ("K500", 33.0), ("K600", 40.0),
    ("B12.5", 10.0), ("B17.5", 14.0), ("B22.5", 18.0), ("B30", 25.0), ("B35", 28.0), ("B37.5", 30.0), ("B45", 35.0),
    ("B52.5", 42.5), ("B55", 45.0), ("B60", 50.0), ("B65", 53.0),
];

/// The Dutch tables give some steels a lower design strength than f_yk/1.15. Those have 1.15 times it here.
#[rustfmt::skip]
const STEELS: &Table = &[
    ("BSt22/34", 220.0), ("BSt220/340", 220.0), ("BSt34/50", 340.0), ("BSt42/50", 420.0), ("BSt420/500", 420.0),
    ("BSt420S", 420.0), ("BSt500S", 500.0), ("BSt500M", 500.0),
    ("QR22", 220.0), ("QR24", 240.0), ("QR30", 276.0), ("QR32", 310.5), ("QR36", 345.0), ("QR40", 379.5),
    ("QR42", 345.0), ("QR48", 448.5),
    ("QRn32", 310.5), ("QRn36", 310.5), ("QRn40", 379.5), ("QRn42", 345.0), ("QRn48", 379.5), ("QRn54", 414.0),
    ("FeB220", 220.0), ("FeB400", 400.0), ("FeB500", 500.0), ("B500A", 500.0), ("B500B", 500.0), ("B500C", 500.0),
];

/// k_n for the 5 % fractile where the scatter is not known beforehand, from so many cores on.
#[rustfmt::skip]
const FRACTILE_FACTORS: [(usize, f64); 8] = [
    (3, 3.37), (4, 2.63), (5, 2.33), (6, 2.18), (8, 2.00), (10, 1.92), (20, 1.76), (30, 1.73),
];
/// A few cores may agree by chance.
const LEAST_VARIATION: f64 = 0.08;
/// f_ck lies at most so far above the weakest core, from this strength of it on.
const ABOVE_WEAKEST: [(f64, f64); 4] = [(0.0, 1.0), (12.0, 2.0), (16.0, 3.0), (20.0, 4.0)];

/// Spaces, capitals and a decimal comma do not matter.
fn find(table: &Table, name: &str) -> Option<f64> {
    let written = name.replace(char::is_whitespace, "").replace(',', ".");
    let found = table
        .iter()
        .find(|(known, _)| known.eq_ignore_ascii_case(&written));
    found.map(|&(_, strength)| strength)
}

/// f_ck, or `None` if it is no old class.
pub fn concrete(class: &str, country: &str) -> Result<Option<f64>> {
    let german = find(GERMAN, class).or(find(GERMAN_BEFORE_1972, class));
    let dutch = find(DUTCH, class);
    let is = |wanted: &str| country.trim().eq_ignore_ascii_case(wanted);
    let refusal = |cause: String, remedy: &str| Err(Error::at("concrete.class", cause, remedy));
    match (german, dutch) {
        (Some(_), Some(_)) if is("DE") => Ok(german),
        (Some(_), Some(_)) if is("NL") => Ok(dutch),
        (Some(german), Some(dutch)) => refusal(
            format!("`{class}` has f_ck = {german} MPa in Germany, and {dutch} in the Netherlands"),
            "set check.annex to \"DE\" or \"NL\", or give fck",
        ),
        // Other countries have used the same names for other strengths.
        (Some(_), None) if !is("DE") && !is(NO_COUNTRY) => refusal(
            format!("`{class}` is known only as a German class, and the annex is {country}"),
            "give fck",
        ),
        (None, Some(_)) if !is("NL") && !is(NO_COUNTRY) => refusal(
            format!("`{class}` is known only as a Dutch class, and the annex is {country}"),
            "give fck",
        ),
        _ => Ok(german.or(dutch)),
    }
}

pub fn is_unconfirmed(class: &str) -> bool {
    find(GERMAN_BEFORE_1972, class).is_some()
}

/// f_yk. `key` is where the model names it.
pub fn steel(name: &str, key: &str) -> Result<f64> {
    find(STEELS, name).ok_or_else(|| {
        let known: Vec<&str> = STEELS.iter().map(|&(known, _)| known).collect();
        Error::at(
            key,
            format!("there is no steel `{name}`"),
            suggest(name, &known),
        )
    })
}

/// f_ck from the strengths of cores.
pub fn of_cores(cores: &[f64]) -> Result<f64> {
    let factor = FRACTILE_FACTORS
        .iter()
        .rfind(|(count, _)| cores.len() >= *count);
    let Some((_, factor)) = factor else {
        return Err(Error::at(
            "concrete.cores",
            "fewer than three say nothing of the scatter",
            "give at least three, or the class",
        ));
    };
    let count = cores.len() as f64;
    let mean = cores.iter().sum::<f64>() / count;
    let squares: f64 = cores.iter().map(|core| (core - mean).powi(2)).sum();
    let deviation = (squares / (count - 1.0)).sqrt().max(LEAST_VARIATION * mean);
    let weakest = cores.iter().copied().fold(f64::INFINITY, f64::min);
    let margins = ABOVE_WEAKEST.iter().filter(|(from, _)| weakest >= *from);
    let margin = margins.map(|&(_, margin)| margin).fold(0.0, f64::max);
    Ok((mean - factor * deviation).min(weakest + margin))
}
