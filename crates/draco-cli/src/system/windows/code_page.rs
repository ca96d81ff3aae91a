//! Tells a line that cmd's `echo` wrote from one that an old editor saved.

use oem_cp::code_table::DECODING_TABLE_CP_MAP;

/// That of a console in Spain or Latin America.
const USUAL: u16 = 850;

/// `windows_1252`, unless the bytes make better Spanish in the console's code page.
pub(super) fn likelier(bytes: &[u8], windows_1252: String, code_page: u32) -> String {
    let code_page = u16::try_from(code_page).ok().filter(|&it| it != 0).unwrap_or(USUAL);
    let other = DECODING_TABLE_CP_MAP.get(&code_page).map(|it| it.decode_string_lossy(bytes));
    other.filter(|it| spanishness(it) > spanishness(&windows_1252)).unwrap_or(windows_1252)
}

/// Counts the signs of Spanish that stand where they can. The byte of `¡` is also `í`, and those of
/// `á` and `é` are also `ß` and `Ú`.
fn spanishness(text: &str) -> usize {
    let neighbours = || [' '].into_iter().chain(text.chars()).chain([' ']);
    let signs = neighbours().zip(text.chars()).zip(neighbours().skip(2));
    let exclaims = text.contains('!');
    let fits = |&((before, sign), after): &((char, char), char)| match sign {
        '¡' => !before.is_alphabetic() && (exclaims || after.is_uppercase()),
        '¿' => !before.is_alphabetic(),
        'Á' | 'É' | 'Í' | 'Ó' | 'Ú' | 'Ü' | 'Ñ' => !before.is_lowercase(),
        _ => "áéíóúüñºª°".contains(sign),
    };
    signs.filter(fits).count()
}

#[cfg(test)]
mod tests {
    use oem_cp::code_table::ENCODING_TABLE_CP850;

    use super::*;

    #[test]
    fn spanish_is_read_right_in_either_encoding() {
        let lines =
            "año|Ñu|José|sí|índice|canción|Perú|más|¿qué?|¡hola!|¡Sí|pingüino|Ángel|CANCIÓN|1º";
        for line in lines.split('|') {
            let typed = oem_cp::encode_string_checked(line, &ENCODING_TABLE_CP850).unwrap();
            for bytes in [&typed[..], &encoding_rs::WINDOWS_1252.encode(line).0] {
                let text = encoding_rs::WINDOWS_1252.decode(bytes).0.into_owned();
                assert_eq!(likelier(bytes, text, 850), line);
            }
        }
    }

    #[test]
    fn a_console_in_another_code_page_changes_nothing() {
        assert_eq!(likelier(b"a\xA4o", "a¤o".to_owned(), 65001), "a¤o");
    }
}
