//! Checks the English messages, packs them into one text, and writes each one's signature for `t!`.

use std::{collections::BTreeSet, env, error::Error, fmt::Write, fs, path::PathBuf};

use fluent_syntax::{
    ast::{Entry, Expression, InlineExpression, Pattern, PatternElement},
    parser, serializer,
};

const FOLDER: &str = "../../locales/en";
/// How the files' names start that the ballot's program carries.
const OF_BALLOT: [&str; 3] = ["ballot", "common", "transfer"];
/// The same for the files that the start page does without, since only other programs say what is in them.
const NOT_OF_APP: [&str; 8] = [
    "ballot-room",
    "chart-summary",
    "explore",
    "learn",
    "pabulib",
    "reading",
    "simulation-figures",
    "spreadsheets",
];

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={FOLDER}");
    let [mut packed, mut of_ballot, mut of_app, mut signatures] = [const { String::new() }; 4];
    for path in files()? {
        let text = fs::read_to_string(&path)?;
        let resource = parser::parse_runtime(text.as_str()).map_err(|(_, errors)| {
            let line = text[..errors[0].pos.start].lines().count();
            format!("{}, line {line}: {}", path.display(), errors[0])
        })?;
        let serialized = serializer::serialize(&resource);
        packed += &serialized;
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if OF_BALLOT.iter().any(|start| name.starts_with(start)) {
            of_ballot += &serialized;
        }
        if !NOT_OF_APP.iter().any(|start| name.starts_with(start)) {
            of_app += &serialized;
        }
        for entry in &resource.body {
            let Entry::Message(message) = entry else { continue };
            let id = message.id.name;
            let Some(value) = message.value.as_ref().filter(|_| message.attributes.is_empty()) else {
                return Err(format!("{id}: give a message one value, and no attributes").into());
            };
            let mut arguments = BTreeSet::new();
            collect(value, &mut arguments).map_err(|fault| format!("{id}: {fault}"))?;
            let fields: String = arguments.iter().map(|name| format!("pub {name}: (), ")).collect();
            writeln!(signatures, "pub struct {id} {{ {fields}}}")?;
        }
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("en.ftl"), packed)?;
    fs::write(out.join("en-ballot.ftl"), of_ballot)?;
    fs::write(out.join("en-app.ftl"), of_app)?;
    Ok(fs::write(out.join("signatures.rs"), signatures)?)
}

/// The loader's messages are built into its script, and the page has no use for the command's.
fn files() -> Result<Vec<PathBuf>, Box<dyn Error>> {
    let is_page = env::var("CARGO_CFG_TARGET_ARCH")? == "wasm32";
    let mut paths = Vec::new();
    for entry in fs::read_dir(FOLDER)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.ends_with(".ftl") && name != "loader.ftl" && !(is_page && name.starts_with("command")) {
            paths.push(entry.path());
        }
    }
    paths.sort();
    Ok(paths)
}

/// Adds the names of the arguments that a pattern uses.
fn collect<'a>(pattern: &Pattern<&'a str>, names: &mut BTreeSet<&'a str>) -> Result<(), &'static str> {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        let (Expression::Inline(inline) | Expression::Select { selector: inline, .. }) = expression;
        match inline {
            InlineExpression::VariableReference { id } => _ = names.insert(id.name),
            InlineExpression::StringLiteral { .. } | InlineExpression::NumberLiteral { .. } => {}
            _ => return Err("use only arguments and literals in braces, so that a message stands alone"),
        }
        if let Expression::Select { variants, .. } = expression {
            variants.iter().try_for_each(|variant| collect(&variant.value, names))?;
        }
    }
    Ok(())
}
