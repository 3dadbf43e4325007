//! Finds what `usvg` would leave out without a word, and what would make a small file huge.

use rustc_hash::FxHashMap;
use usvg::roxmltree::{Document, Node};

use super::Rules;
use crate::paint::parse_path;

const NAMESPACE: &str = "http://www.w3.org/2000/svg";
/// These two count each copy that a `<use>` makes.
const MAX_DEPTH: usize = 48;
const MAX_EXPANDED_BYTES: usize = 8 << 20;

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

pub(super) fn elements(document: &Document<'_>, rules: &Rules) -> Result<(), String> {
    let root = document.root_element();
    if root.tag_name().name() != "svg" {
        return Err(format!("the file is not SVG: its root is <{}>", root.tag_name().name()));
    }
    if !is_svg(root) {
        return Err(format!("the file is not SVG: its xmlns is not \"{NAMESPACE}\""));
    }
    let mut walk = Walk { rules, by_id: FxHashMap::default(), elements: 0, bytes: 0, links: 0 };
    for node in document.descendants() {
        if let Some(id) = node.attribute("id") {
            walk.by_id.entry(id).or_insert(node);
        }
    }
    walk.visit(root, 0, false)
        .map_err(|(node, cause)| format!("line {}: {cause}", document.text_pos_at(node.range().start).row))
}

fn is_svg(node: Node<'_, '_>) -> bool {
    node.is_element() && node.tag_name().namespace().is_none_or(|namespace| namespace == NAMESPACE)
}

struct Walk<'a> {
    rules: &'a Rules,
    by_id: FxHashMap<&'a str, Node<'a, 'a>>,
    elements: usize,
    bytes: usize,
    links: usize,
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
        self.links += usize::from(is_link || (is_linked && is_level));
        let copied = self.check(node, depth).map_err(|cause| (node, cause))?;
        node.children()
            .chain(copied)
            .filter(|next| is_svg(*next))
            .try_for_each(|next| self.visit(next, depth + 1, is_linked || is_link))
    }

    /// Gives the element that this one copies, if any.
    fn check(&mut self, node: Node<'a, 'a>, depth: usize) -> Result<Option<Node<'a, 'a>>, String> {
        let (name, purpose) = (node.tag_name().name(), self.rules.purpose);
        self.elements += 1;
        self.bytes += node.attributes().map(|attribute| attribute.value().len()).sum::<usize>();
        if depth > MAX_DEPTH {
            return Err(format!("elements are nested over {MAX_DEPTH} deep, or a <use> refers to itself"));
        }
        if self.elements > self.rules.elements
            || self.bytes > MAX_EXPANDED_BYTES
            || self.links > self.rules.links
        {
            return Err(format!("there are too many elements for {purpose}"));
        }
        let is_written =
            |node: Node<'_, '_>| node.is_text() && node.text().is_some_and(|it| !it.trim().is_empty());
        match name {
            "text" if node.descendants().any(is_written) => {
                Err(format!("{purpose} cannot have <text>; convert it to paths"))
            }
            _ if self.rules.refused.contains(&name) => {
                Err(format!("{purpose} cannot have <{name}>; convert it to paths"))
            }
            "path" => match parse_path(node.attribute("d").unwrap_or_default()) {
                Ok(_) => Ok(None),
                Err(error) => Err(format!("the path data is broken: {error}")),
            },
            "use" => {
                let Some(link) = node.attributes().find(|it| it.name() == "href") else { return Ok(None) };
                let link = link.value().trim();
                let target = link.strip_prefix('#').and_then(|id| self.by_id.get(id)).copied();
                target
                    .map(Some)
                    .ok_or_else(|| format!("<use> refers to \"{link:.80}\", which is not in the file"))
            }
            _ => Ok(None),
        }
    }
}
