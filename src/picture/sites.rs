//! The distinct places that a picture names, and how places are written.

use std::collections::{HashMap, HashSet};

use geojudge_problems::Place;
use geojudge_wording::two_digits;

use super::graphics::Layers;

/// How many of the input's names for one place are spelled out.
const MOST_NAMES: usize = 3;

/// A place with a name.
pub struct Site {
    pub place: Place,
    /// Short, and no other site's.
    pub name: String,
    /// What the input calls it, such as a vertex number.
    pub given: Vec<String>,
    /// How many of the input's points lie here.
    pub count: usize,
}

impl Site {
    /// Such as `2=5` for two vertices in one place. Empty if the input gives it no name.
    pub fn given_names(&self) -> String {
        let more = if self.given.len() > MOST_NAMES {
            "=…"
        } else {
            ""
        };
        self.given[..self.given.len().min(MOST_NAMES)].join("=") + more
    }

    /// Such as ` ×2`, where the names do not tell already that the point repeats.
    pub fn repeats(&self) -> String {
        if self.count > self.given.len().clamp(1, MOST_NAMES) {
            format!(" ×{}", self.count)
        } else {
            String::new()
        }
    }

    /// Its line in a list of points, such as `A (1, 2) ×2`.
    pub fn entry(&self) -> String {
        let names = match self.given.first() {
            None => self.name.clone(),
            Some(first) if *first == self.name => self.given_names(),
            Some(_) => format!("{}={}", self.name, self.given_names()),
        };
        format!("{names} {}{}", written(self.place), self.repeats())
    }
}

pub struct Sites {
    pub list: Vec<Site>,
    index: HashMap<[u64; 2], usize>,
}

impl Sites {
    /// Names the first `most` distinct ones of `places`.
    pub fn new(layers: &Layers, places: impl Iterator<Item = Place>, most: usize) -> Self {
        let (mut list, mut index) = (Vec::new(), HashMap::new());
        for place in places {
            if list.len() == most {
                break;
            }
            index.entry(key(place)).or_insert_with(|| {
                list.push(Site {
                    place,
                    name: String::new(),
                    given: Vec::new(),
                    count: 0,
                });
                list.len() - 1
            });
        }
        for &dot in &layers.input.dots {
            if let Some(&at) = index.get(&key(dot)) {
                list[at].count += 1;
            }
        }
        for (place, name) in &layers.input.labels {
            if let Some(&at) = index.get(&key(*place)) {
                list[at].given.push(name.clone());
            }
        }
        assign_names(&mut list);
        Self { list, index }
    }

    pub fn places(&self) -> impl Iterator<Item = Place> + '_ {
        self.list.iter().map(|site| site.place)
    }

    pub fn at(&self, place: Place) -> Option<&Site> {
        self.index.get(&key(place)).map(|&at| &self.list[at])
    }

    /// The name of the site at `place`, or else the coordinates.
    pub fn name(&self, place: Place) -> String {
        self.at(place)
            .map_or_else(|| written(place), |site| site.name.clone())
    }
}

/// Keeps the input's names if they tell the sites apart, and gives letters to the rest. A rounded
/// copy of A is A'.
fn assign_names(sites: &mut [Site]) {
    let given = Vec::from_iter(sites.iter().filter_map(|site| site.given.first().cloned()));
    let are_distinct = HashSet::<&String>::from_iter(&given).len() == given.len();
    let letters = ('A'..='Z').map(String::from);
    let letters = letters.chain((1..).map(|number| format!("P{number}")));
    let is_taken = |letter: &String| given.iter().any(|name| name.eq_ignore_ascii_case(letter));
    let mut letters = letters.filter(|letter| !(are_distinct && is_taken(letter)));
    for at in 0..sites.len() {
        let own = sites[at].given.first().filter(|_| are_distinct).cloned();
        let twin = sites[..at]
            .iter()
            .rfind(|other| is_rounding(other, &sites[at]));
        let primed = twin
            .map(|twin| format!("{}'", twin.name))
            .filter(|name| sites.iter().all(|site| site.name != *name));
        sites[at].name = own
            .or(primed)
            .or_else(|| letters.next())
            .unwrap_or_default();
    }
}

/// Whether two sites are one point, printed with different numbers of digits.
pub fn is_rounding(one: &Site, other: &Site) -> bool {
    let is_close = |axis: usize| {
        let (a, b) = (one.place[axis], other.place[axis]);
        (a - b).abs() <= 1e-6 * a.abs().max(1.0)
    };
    let is_whole =
        |site: &Site| site.count > 0 || site.place.iter().all(|value| value.fract() == 0.0);
    !(is_whole(one) && is_whole(other)) && is_close(0) && is_close(1)
}

/// A place as the key of a map. Adding 0 makes -0 and 0 one key.
pub fn key(place: Place) -> [u64; 2] {
    place.map(|coordinate| (coordinate + 0.0).to_bits())
}

pub fn written([x, y]: Place) -> String {
    format!("({}, {})", number(x), number(y))
}

/// An integer in full, a fraction to six places, and anything very large or small with an exponent.
pub fn number(value: f64) -> String {
    if value == 0.0 {
        "0".into()
    } else if (1e-5..1e15).contains(&value.abs()) {
        let digits = format!("{value:.6}");
        digits.trim_end_matches('0').trim_end_matches('.').into()
    } else {
        roughly(value)
    }
}

/// `value` to two significant digits.
pub fn roughly(value: f64) -> String {
    two_digits(value, 1e-3..1e5).replace(".0e", "e")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_short_and_integers_whole() {
        let values = [
            -0.0,
            100.0,
            -999_999_999.0,
            0.5,
            4.0 / 3.0,
            1e300,
            -7.07e-10,
        ];
        let expected = [
            "0",
            "100",
            "-999999999",
            "0.5",
            "1.333333",
            "1e300",
            "-7.1e-10",
        ];
        assert_eq!(values.map(number), expected);
    }
}
