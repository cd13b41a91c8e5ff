//! JSON. In a browser it is the browser's own, as a parser and its tables would add a tenth to the ballot's download.

use serde::{Serialize, de::DeserializeOwned};

/// Nothing if the text is no `T`.
pub fn read<T: DeserializeOwned>(text: &str) -> Option<T> {
    #[cfg(target_arch = "wasm32")]
    return serde_wasm_bindgen::from_value(js_sys::JSON::parse(text).ok()?).ok();
    #[cfg(not(target_arch = "wasm32"))]
    serde_json::from_str(text).ok()
}

/// For plain data, which leaves the writer nothing to fail on.
pub fn write(value: &impl Serialize) -> String {
    #[cfg(target_arch = "wasm32")]
    let text = (value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).ok())
        .and_then(|value| js_sys::JSON::stringify(&value).ok()?.as_string());
    #[cfg(not(target_arch = "wasm32"))]
    let text = serde_json::to_string(value).ok();
    text.unwrap_or_default()
}
