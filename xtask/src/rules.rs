//! Recognises WHERE rules that follow a common pattern, so that the tables hold their facts and not their text.

use crate::pattern;

/// The words that follow a rule's name in a table; none if it follows no pattern.
pub fn facts(rule: &str) -> Option<String> {
    let unqualified = pattern!(r"SELF\\\w+\.").replace_all(rule, "");
    let spaced = unqualified.replace(['(', ')'], " ");
    let rule = spaced.split_whitespace().collect::<Vec<_>>().join(" ");
    range(&rule)
        .or_else(|| one_of(&rule))
        .or_else(|| presence(&rule))
        .or_else(|| distinctness(&rule))
        .or_else(|| typed_by(&rule))
}

fn range(rule: &str) -> Option<String> {
    let rule = rule.replace(' ', "");
    let number = |text: &str| text.parse::<f64>().ok();
    if let Some(found) = pattern!(r"^SELF(>=?)([\d.]+)$").captures(&rule) {
        return Some(format!("range {}{} any", &found[1], number(&found[2])?));
    }
    let found = pattern!(r"^\{([-\d.]+)<(=?)SELF(<=?)([\d.]+)\}$").captures(&rule)?;
    Some(format!("range >{}{} {}{}", &found[2], number(&found[1])?, &found[3], number(&found[4])?))
}

fn one_of(rule: &str) -> Option<String> {
    let list = rule.strip_prefix("SELF IN [")?;
    let words: Vec<_> = pattern!(r"[\w-]+").find_iter(list).map(|word| word.as_str()).collect();
    Some(format!("one-of {}", words.join(" ")))
}

fn presence(rule: &str) -> Option<String> {
    if let Some(found) = pattern!(r"^EXISTS (\w+)$").captures(rule) {
        return Some(format!("exists {}", &found[1]));
    }
    let found =
        pattern!(r"^(?:NOT EXISTS \w+ OR )?(\w+) <> \w+\.USERDEFINED OR (?:\w+ = \w+\.USERDEFINED AND )?EXISTS (\w+)$")
            .captures(rule)?;
    Some(format!("user-defined {} {}", &found[1], &found[2]))
}

fn distinctness(rule: &str) -> Option<String> {
    let found = pattern!(r"^(\w+) :<>: (\w+)$")
        .captures(rule)
        .or_else(|| pattern!(r"^SIZEOF QUERY [Tt]emp <\* (\w+) \| (\w+) :=: [Tt]emp = 0$").captures(rule))?;
    Some(match &found[2] {
        "SELF" => format!("not-self {}", &found[1]),
        other => format!("disjoint {} {other}", &found[1]),
    })
}

/// The type's name is in upper case. One is misspelt in IFC4 to IFC4X2, and would refuse every type.
fn typed_by(rule: &str) -> Option<String> {
    let found =
        pattern!(r"^SIZEOF IsTypedBy = 0 OR '\w+\.(\w+)' IN TYPEOF IsTypedBy\[1\]\.RelatingType$").captures(rule)?;
    Some(format!("typed-by {}", found[1].to_ascii_uppercase().replace("TRANFORMER", "TRANSFORMER")))
}

#[cfg(test)]
mod tests {
    use super::facts;

    #[test]
    fn patterns_become_facts() {
        assert_eq!(facts("{ 2 < SELF <= 9. }").as_deref(), Some("range >2 <=9"));
        assert_eq!(facts("SELF >= 4.").as_deref(), Some("range >=4 any"));
        assert_eq!(facts("SELF IN ['up', 'far-down']").as_deref(), Some("one-of up far-down"));
        assert_eq!(facts(r"EXISTS(SELF\Thing.Title)").as_deref(), Some("exists Title"));
        assert_eq!(facts("Left :<>: Right").as_deref(), Some("disjoint Left Right"));
    }

    #[test]
    fn a_rule_that_only_starts_like_a_pattern_is_not_recognised() {
        assert_eq!(facts("EXISTS(Title) OR EXISTS(Code)"), None);
    }
}
