//! Splits Rust into words, literals and comments. It knows enough for the gallery's own files.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Word,
    Number,
    /// A string or a character.
    Quote,
    Comment,
    /// Spaces and punctuation.
    Other,
}

/// The pieces of `code`, which join up to it again.
pub(super) fn tokens(mut code: &str) -> Vec<(Kind, &str)> {
    let next = || {
        let (kind, length) = first(code)?;
        let token;
        (token, code) = code.split_at(length);
        Some((kind, token))
    };
    Vec::from_iter(std::iter::from_fn(next))
}

fn first(code: &str) -> Option<(Kind, usize)> {
    let is_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    let until = |from: usize, is_end: &dyn Fn(char) -> bool| {
        code[from..].find(is_end).map_or(code.len(), |length| from + length)
    };
    Some(match code.chars().next()? {
        '/' if code.starts_with("//") => (Kind::Comment, until(0, &|letter| letter == '\n')),
        '"' => (Kind::Quote, quoted(code, '"')),
        // Any other single quote starts a lifetime.
        '\'' if code.starts_with("'\\") || code.chars().nth(2) == Some('\'') => {
            (Kind::Quote, quoted(code, '\''))
        }
        '0'..='9' => (Kind::Number, until(0, &|letter| !is_word(letter))),
        letter if is_word(letter) => (Kind::Word, until(0, &|letter| !is_word(letter))),
        letter => {
            (Kind::Other, until(letter.len_utf8(), &|letter| is_word(letter) || "/\"'".contains(letter)))
        }
    })
}

fn quoted(code: &str, quote: char) -> usize {
    let mut letters = code.char_indices().skip(1);
    while let Some((place, letter)) = letters.next() {
        if letter == quote {
            return place + 1;
        } else if letter == '\\' {
            letters.next();
        }
    }
    code.len()
}

#[cfg(test)]
mod tests {
    use super::Kind::*;
    use super::*;

    #[test]
    fn quotes_hide_comments_and_a_lifetime_is_no_quote() {
        let found = tokens(r#"f(&'a "é\"//", '\'', '"', 0xF) // "x"#);
        let wanted = [
            (Word, "f"),
            (Word, "a"),
            (Quote, r#""é\"//""#),
            (Quote, r"'\''"),
            (Quote, "'\"'"),
            (Number, "0xF"),
            (Comment, "// \"x"),
        ];
        assert_eq!(Vec::from_iter(found.into_iter().filter(|(kind, _)| *kind != Other)), wanted);
    }
}
