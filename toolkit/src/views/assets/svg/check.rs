//! Finds what `usvg` would leave out without a word, and what would make a small file huge.

use rustc_hash::FxHashMap;
use usvg::roxmltree::{Document, Node};

use super::Rules;
use crate::paint::parse_path;

const NAMESPACE: &str = "http://www.w3.org/2000/svg";
/// These two count each copy that a `<use>` makes.
const MAX_DEPTH: usize = 48;
const MAX_EXPANDED_BYTES: usize = 8 << 20;
const MAX_EMBEDDED_BYTES: usize = 64 << 20;
const MAX_TEXT_BYTES: usize = 200_000;
/// `usvg` may shape all of a `<text>` again for each span in it.
const MAX_SHAPED_BYTES: usize = 10_000_000;

/// Illustrator declares entities, so they cannot simply be refused.
pub(super) fn entities(text: &str) -> Result<(), String> {
    let uses = text.matches('&').count();
    for declaration in text.split("<!ENTITY").skip(1) {
        let Some(start) = declaration.find(['"', '\'']) else { continue };
        let (quote, rest) = declaration[start..].split_at(1);
        let value = rest.split_once(quote).map(|(value, _)| value);
        if value
            .is_none_or(|value| value.contains('&') || value.len().saturating_mul(uses) > MAX_EXPANDED_BYTES)
        {
            return Err("an XML entity is nested, unclosed or too long; save the file as plain SVG".into());
        }
    }
    Ok(())
}

/// Gives their number, with each copy counted.
pub(super) fn elements(document: &Document<'_>, rules: &Rules) -> Result<usize, String> {
    let root = document.root_element();
    if root.tag_name().name() != "svg" {
        return Err(format!("the file is not SVG: its root is <{}>", root.tag_name().name()));
    }
    if !is_svg(root) {
        return Err(format!("the file is not SVG: its xmlns is not \"{NAMESPACE}\""));
    }
    let mut walk = Walk { rules, by_id: FxHashMap::default(), count: Count::default() };
    for node in document.descendants() {
        if let Some(id) = node.attribute("id") {
            walk.by_id.entry(id).or_insert(node);
        }
    }
    walk.visit(root, 0, false)
        .map_err(|(node, cause)| format!("line {}: {cause}", document.text_pos_at(node.range().start).row))?;
    Ok(walk.count.elements)
}

fn is_svg(node: Node<'_, '_>) -> bool {
    node.is_element() && node.tag_name().namespace().is_none_or(|namespace| namespace == NAMESPACE)
}

struct Walk<'a> {
    rules: &'a Rules,
    by_id: FxHashMap<&'a str, Node<'a, 'a>>,
    count: Count,
}

#[derive(Default)]
struct Count {
    elements: usize,
    links: usize,
    /// These four are in bytes.
    attributes: usize,
    embedded: usize,
    text: usize,
    shaped: usize,
}

impl<'a> Walk<'a> {
    fn visit(
        &mut self,
        node: Node<'a, 'a>,
        depth: usize,
        is_linked: bool,
    ) -> Result<(), (Node<'a, 'a>, String)> {
        let is_link = matches!(node.tag_name().name(), "clipPath" | "mask" | "pattern" | "marker" | "filter");
        let is_level = node.first_element_child().is_some() || node.tag_name().name() == "use";
        self.count.links += usize::from(is_link || (is_linked && is_level));
        let copied = self.check(node, depth).map_err(|cause| (node, cause))?;
        node.children()
            .chain(copied)
            .filter(|next| is_svg(*next))
            .try_for_each(|next| self.visit(next, depth + 1, is_linked || is_link))
    }

    /// Gives the element that this one copies, if any.
    fn check(&mut self, node: Node<'a, 'a>, depth: usize) -> Result<Option<Node<'a, 'a>>, String> {
        let (name, purpose) = (node.tag_name().name(), self.rules.purpose);
        let link = node.attributes().find(|it| it.name() == "href").map(|link| link.value().trim());
        let embedded = link.filter(|link| is_data(link)).map_or(0, str::len);
        let count = &mut self.count;
        count.elements += 1;
        count.embedded += embedded;
        count.attributes += node.attributes().map(|it| it.value().len()).sum::<usize>() - embedded;
        if depth > MAX_DEPTH {
            return Err(format!("elements are nested over {MAX_DEPTH} deep, or a <use> refers to itself"));
        }
        if count.elements > self.rules.elements
            || count.attributes > MAX_EXPANDED_BYTES
            || count.embedded > MAX_EMBEDDED_BYTES
            || count.links > self.rules.links
        {
            return Err(format!("there are too many elements for {purpose}"));
        }
        let outside = |link: &str| format!("<{name}> refers to \"{link:.80}\", which is not in the file");
        match name {
            "text" => self.check_text(node).map(|()| None),
            "image" => match link {
                Some(link) if is_broken_data(link) => Err("the data of an <image> is not Base64".into()),
                Some(link) if !is_data(link) && !link.is_empty() => Err(outside(link)),
                _ => Ok(None),
            },
            _ if self.rules.refused.contains(&name) => {
                Err(format!("{purpose} cannot have <{name}>; convert it to paths"))
            }
            "path" => match parse_path(node.attribute("d").unwrap_or_default()) {
                Ok(_) => Ok(None),
                Err(error) => Err(format!("the path data is broken: {error}")),
            },
            "use" => {
                let Some(link) = link else { return Ok(None) };
                let target = link.strip_prefix('#').and_then(|id| self.by_id.get(id)).copied();
                target.map(Some).ok_or_else(|| outside(link))
            }
            _ => Ok(None),
        }
    }

    fn check_text(&mut self, text: Node<'_, '_>) -> Result<(), String> {
        let runs = text.descendants().filter(Node::is_text).filter_map(|run| run.text());
        let bytes: usize = runs.map(|run| run.trim().len()).sum();
        if bytes > 0 && !cfg!(feature = "svg-text") {
            return Err("it has <text>, and this program was built without the `svg-text` feature".into());
        }
        self.count.text += bytes;
        self.count.shaped =
            self.count.shaped.saturating_add(bytes.saturating_mul(text.descendants().count()));
        if self.count.text > MAX_TEXT_BYTES || self.count.shaped > MAX_SHAPED_BYTES {
            return Err(format!("there is too much text for {}", self.rules.purpose));
        }
        Ok(())
    }
}

fn is_data(link: &str) -> bool {
    link.get(..5).is_some_and(|scheme| scheme.eq_ignore_ascii_case("data:"))
}

fn is_broken_data(link: &str) -> bool {
    let is_digit = |byte: u8| byte.is_ascii_alphanumeric() || b"+/".contains(&byte);
    match link.split_once(',').filter(|_| is_data(link)) {
        // Escapes are left for `usvg` to read.
        Some((kind, data)) if kind.ends_with("base64") && !data.contains('%') => {
            let mut digits = data.bytes().filter(|byte| *byte != b'=' && !byte.is_ascii_whitespace());
            digits.clone().count() % 4 == 1 || !digits.all(is_digit)
        }
        _ => false,
    }
}
