//! A page that holds one dated table: the form of the error and symbol reports.

use std::fmt::Write;

use crate::Locale;

const STYLE: &str = "\
:root { color-scheme: light dark; --rule: #8884; --faint: #8881; }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 72rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.5rem; margin: 0; }
p { margin: .25rem 0 1.25rem; opacity: .75; }
table { border-collapse: collapse; width: 100%; }
th, td { padding: .4rem .75rem; text-align: left; vertical-align: top; white-space: pre-wrap; }
th { border-bottom: 2px solid var(--rule); }
td { border-bottom: 1px solid var(--rule); }
tbody tr:nth-child(even) { background: var(--faint); }
";

/// A whole page. Every argument is plain text, and stays so.
pub fn table_page(
    locale: Locale,
    title: &str,
    generated_at: &str,
    columns: &[&str],
    rows: &[Vec<String>],
) -> String {
    let mut page = page_start(locale, title, generated_at, STYLE) + "<table>\n<thead>\n";
    push_row(&mut page, "th", columns);
    page.push_str("</thead>\n<tbody>\n");
    for row in rows {
        push_row(&mut page, "td", row);
    }
    if rows.is_empty() {
        let nothing = locale.pick("Nothing to report.", "Nada que reportar.");
        let _ = writeln!(page, "<tr><td colspan=\"{}\">{nothing}</td></tr>", columns.len());
    }
    page + "</tbody>\n</table>\n</body>\n</html>\n"
}

/// A page as far as its title and its date, which are plain text.
pub fn page_start(locale: Locale, title: &str, generated_at: &str, style: &str) -> String {
    let (title, generated_at) = (escape(title), escape(generated_at));
    let (language, dated) = locale.pick(("en", "Generated"), ("es", "Generado"));
    format!(
        "<!DOCTYPE html>\n<html lang=\"{language}\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n<title>{title}</title>\n\
         <style>\n{style}</style>\n</head>\n<body>\n<h1>{title}</h1>\n\
         <p>{dated}: <time>{generated_at}</time></p>\n"
    )
}

fn push_row(page: &mut String, tag: &str, cells: &[impl AsRef<str>]) {
    page.push_str("<tr>");
    for cell in cells {
        let _ = write!(page, "<{tag}>{}</{tag}>", escape(cell.as_ref()));
    }
    page.push_str("</tr>\n");
}

/// `text` as the content of an HTML or XML element or attribute.
///
/// Characters that XML forbids even as references become U+FFFD.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\'' => escaped.push_str("&#39;"),
            '\t' | '\n' | '\r' => escaped.push(character),
            '\0'..='\x1F' | '\u{FFFE}' | '\u{FFFF}' => escaped.push('\u{FFFD}'),
            _ => escaped.push(character),
        }
    }
    escaped
}
