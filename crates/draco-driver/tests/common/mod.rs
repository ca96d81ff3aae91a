//! What several of the test programs need.

/// A whole program around some statements, or else the text after a `!` as it is.
pub(crate) fn framed(extension: &str, text: &str) -> String {
    match extension {
        _ if let Some(whole) = text.strip_prefix('!') => whole.to_owned(),
        "dpp" => format!("vacio principal() {{ {text} }}"),
        "acl" => format!("publica clase A {{ publica principal[] {{ {text} }} }}"),
        "ome" => format!("Start\nVoid Main() {{\n{text}\n}}\nFinish"),
        _ => text.to_owned(),
    }
}
