//! What only the written form of a class shows: its Unicode properties, and what it subtracts.

use std::collections::BTreeSet;

use regex_syntax::ast::{
    Ast, ClassBracketed, ClassSet, ClassSetBinaryOp, ClassSetBinaryOpKind, ClassSetItem,
    ClassSetUnion, ClassUnicode, ClassUnicodeKind, ClassUnicodeOpKind,
};

/// `property` as it was in `version`, to which every later character was unassigned.
fn as_of(version: &str, property: &ClassUnicode) -> ClassBracketed {
    let (span, negated) = (property.span, property.is_negated());
    let (op, name, value) = (ClassUnicodeOpKind::Equal, "Age".to_owned(), version.to_owned());
    let age =
        ClassUnicode { span, negated, kind: ClassUnicodeKind::NamedValue { op, name, value } };
    let items = [property.clone(), age].map(ClassSetItem::Unicode);
    let kind = if negated {
        ClassSet::union(ClassSetUnion { span, items: items.into() })
    } else {
        let [lhs, rhs] = items.map(|it| Box::new(ClassSet::Item(it)));
        ClassSet::BinaryOp(ClassSetBinaryOp {
            span,
            kind: ClassSetBinaryOpKind::Intersection,
            lhs,
            rhs,
        })
    };
    ClassBracketed { span, negated: false, kind }
}

fn in_item(item: &mut ClassSetItem, version: Option<&str>) -> bool {
    match item {
        ClassSetItem::Unicode(property) => {
            if let Some(version) = version {
                *item = ClassSetItem::Bracketed(Box::new(as_of(version, property)));
            }
            true
        }
        ClassSetItem::Perl(_) => true,
        ClassSetItem::Bracketed(inner) => in_set(&mut inner.kind, version),
        ClassSetItem::Union(union) => {
            union.items.iter_mut().map(|it| in_item(it, version)).filter(|&it| it).count() > 0
        }
        _ => false,
    }
}

fn in_set(set: &mut ClassSet, version: Option<&str>) -> bool {
    match set {
        ClassSet::Item(it) => in_item(it, version),
        ClassSet::BinaryOp(it) => in_set(&mut it.lhs, version) | in_set(&mut it.rhs, version),
    }
}

/// Holds the properties in `class` to `version`, if one is given. Says whether it has any.
pub fn settle(class: &mut Ast, version: Option<&str>) -> bool {
    match (&mut *class, version) {
        (Ast::ClassBracketed(it), _) => return in_set(&mut it.kind, version),
        (Ast::ClassUnicode(it), Some(version)) => *class = Ast::class_bracketed(as_of(version, it)),
        _ => {}
    }
    true
}

/// Adds the characters that `set` names one by one or as the end of a range, if it is `subtracted`
/// from another, or else those that its parts subtract.
pub fn add_subtracted(set: &ClassSet, subtracted: bool, characters: &mut BTreeSet<char>) {
    let items = match set {
        ClassSet::BinaryOp(it) => {
            let is_difference = it.kind == ClassSetBinaryOpKind::Difference;
            add_subtracted(&it.lhs, subtracted, characters);
            return add_subtracted(&it.rhs, subtracted || is_difference, characters);
        }
        ClassSet::Item(ClassSetItem::Union(union)) => &union.items[..],
        ClassSet::Item(item) => std::slice::from_ref(item),
    };
    for item in items {
        match item {
            ClassSetItem::Bracketed(inner) => add_subtracted(&inner.kind, subtracted, characters),
            ClassSetItem::Literal(it) if subtracted => characters.extend([it.c]),
            ClassSetItem::Range(it) if subtracted => characters.extend([it.start.c, it.end.c]),
            _ => {}
        }
    }
}
