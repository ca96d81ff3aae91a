//! "Did you mean".

/// Longer names are not compared: the cost grows with the square of the length.
const LONGEST_NAME: usize = 64;

/// The candidate that `name` is most likely a slip for, if any is close enough.
///
/// A difference in letter case alone beats any other; among equals the first candidate wins.
pub fn closest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let length = name.chars().count();
    if length > LONGEST_NAME {
        return None;
    }
    let allowed = length / 3;
    let folded = name.to_lowercase();
    candidates
        .into_iter()
        .filter(|&candidate| candidate != name)
        .filter(|candidate| candidate.chars().count().abs_diff(length) <= allowed)
        .map(|candidate| (strsim::osa_distance(&folded, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= allowed)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}

#[cfg(test)]
mod tests {
    use super::closest;

    #[test]
    fn slips_are_found_and_strangers_are_not() {
        let names = ["contador", "totales", "Total", "x"];
        assert_eq!(closest("contdaor", names), Some("contador"));
        assert_eq!(closest("total", names), Some("Total"));
        assert_eq!(closest("X", names), Some("x"));
        assert_eq!(closest("y", names), None);
        assert_eq!(closest("promedio", names), None);
    }
}
