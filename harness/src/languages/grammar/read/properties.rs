//! Finds the Unicode properties in a class, and holds them to a version of Unicode.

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
