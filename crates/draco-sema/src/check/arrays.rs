//! Arrays: their shapes, their elements, and the ways to fill them.

use draco_diagnostics::{Diagnostic, Span};
use draco_syntax::tree::{self, BinaryOp, Dimension, ExprKind as Tree, Literal};

use super::checker::{Checker, Declarator, Shape};
use crate::problems::arrays as problems;
use crate::problems::types::Site;
use crate::shorthand::Code;
use crate::typed::{Expr, ExprKind, Place};
use crate::types::Type;

/// What an array's elements are taken from.
pub(super) enum Source {
    /// A list in braces, with its elements row by row.
    List {
        shape: Shape,
        elements: Vec<Expr>,
        span: Span,
    },
    Array(Expr),
}

/// A list in braces, part of the way through its check.
struct List<'n> {
    name: &'n str,
    element: Type,
    /// As it is declared.
    declared: &'n [Option<u32>],
    /// As it is declared, or else as the first row of each depth has it.
    shape: Shape,
    elements: Vec<Expr>,
    /// One slip tends to show in every row, so only the first is told.
    problem: Option<Diagnostic>,
}

impl<'a> Checker<'a> {
    pub(super) fn index(
        &mut self,
        array: &'a tree::Expr,
        index: &'a tree::Expr,
        span: Span,
    ) -> Expr {
        let array = self.value(array);
        let is_unreadable = matches!(index.kind, Tree::Error);
        let index = self.expect(index, Type::INT, Site::Index);
        let element = self.indexed(array, index, span);
        // Brackets that could not be read may hold several indices, as in `a[1, 2]`.
        if is_unreadable { Expr::error(span) } else { element }
    }

    fn indexed(&mut self, mut array: Expr, index: Expr, span: Span) -> Expr {
        if array.ty.is_list() {
            return Expr { span, ..array.nth(index) };
        }
        if array.ty == Type::TEXT && self.rules.features.indexes_texts {
            return self.character_of(array, index, span);
        }
        let Some(rank) = array.ty.rank.checked_sub(1) else {
            if !array.ty.is_error() {
                let dimensions = match &array.kind {
                    ExprKind::Read(Place::Element { indices, .. }) => indices.len(),
                    _ => 0,
                };
                self.report(problems::not_an_array(self.found(&array), dimensions, self.rules));
            }
            return Expr::error(span);
        };
        let ty = Type { rank, ..array.ty };
        if ty.is_array() {
            let kind = ExprKind::Row { array: Box::new(array), index: Box::new(index) };
            return Expr::new(kind, ty, span);
        }
        // With the last index given, no row is needed on the way.
        let mut indices = vec![index];
        while let ExprKind::Row { array: whole, index } = array.kind {
            indices.push(*index);
            array = *whole;
        }
        indices.reverse();
        Expr::new(ExprKind::Read(Place::Element { array: Box::new(array), indices }), ty, span)
    }

    pub(super) fn shape_of(&self, array: &Expr) -> Shape {
        let known = match &array.kind {
            ExprKind::Read(place) => self.variable_at(place).map(|variable| variable.shape.clone()),
            ExprKind::Row { array, .. } => Some(self.shape_of(array).split_off(1)),
            _ => None,
        };
        known.unwrap_or_else(|| vec![None; array.ty.rank.into()])
    }

    pub(super) fn declared_shape(&self, declarator: Declarator<'a>) -> Shape {
        if !declarator.ty.is_array() {
            return Shape::new();
        }
        let value = declarator.variable.value.as_ref();
        shape_written(declarator.dimensions(), value, self.extra_elements())
    }

    /// How many more elements a dimension has than its declaration says.
    pub(super) fn extra_elements(&self) -> u32 {
        self.rules.features.declares_last_index.into()
    }

    /// The array of a declaration without an initial value.
    pub(super) fn new_array(&mut self, declarator: Declarator<'a>, element: Expr) -> Expr {
        let each = element.as_number().is_none().then_some(element);
        let sizes = self.sizes(declarator, &[], false);
        array_of(sizes, each, declarator.ty, declarator.variable.span)
    }

    pub(super) fn initialised_array(
        &mut self,
        declarator: Declarator<'a>,
        value: &'a tree::Expr,
    ) -> Expr {
        let Declarator { variable, ty, .. } = declarator;
        let declared = shape_written(declarator.dimensions(), None, self.extra_elements());
        let source = self.array_source(value, ty, &declared, &variable.name.text);
        let (given, is_faulty) = match source {
            Source::Array(array) if declarator.dimensions().all(|it| it.size.is_none()) => {
                return array.wrap(ty, ExprKind::Clone);
            }
            Source::Array(ref array) => (self.shape_of(array), array.ty.is_error()),
            Source::List { ref shape, .. } => (shape.clone(), false),
        };
        let array = array_of(self.sizes(declarator, &given, is_faulty), None, ty, variable.span);
        source.stored_in(array, &self.declared_shape(declarator), variable.span)
    }

    /// The sizes of a declaration. One that is left out is taken from the initial value's shape.
    fn sizes(
        &mut self,
        declarator: Declarator<'a>,
        given: &[Option<u32>],
        mut is_faulty: bool,
    ) -> Vec<Expr> {
        let mut sizes = Vec::new();
        for (depth, dimension) in declarator.dimensions().enumerate() {
            sizes.push(match (&dimension.size, given.get(depth)) {
                (Some(size), _) => {
                    match (self.expect(size, Type::INT, Site::Size), self.extra_elements()) {
                        (size, 0) => size,
                        (last, extra) => last.plus(extra as i32),
                    }
                }
                (None, Some(&Some(size))) => Expr::number(size.into(), Type::INT, dimension.span),
                (None, _) => {
                    if !std::mem::replace(&mut is_faulty, true) {
                        self.report(problems::missing_size(
                            dimension.span,
                            &declarator.variable.name.text,
                        ));
                    }
                    Expr::error(dimension.span)
                }
            });
        }
        sizes
    }

    /// Checks sizes that make no array, such as a parameter's.
    pub(super) fn unused_sizes(&mut self, dimensions: impl Iterator<Item = &'a Dimension>) {
        for size in dimensions.filter_map(|dimension| dimension.size.as_ref()) {
            self.expect(size, Type::INT, Site::Size);
        }
    }

    /// Checks the value that is given to the array `name`.
    pub(super) fn array_source(
        &mut self,
        value: &'a tree::Expr,
        ty: Type,
        declared: &[Option<u32>],
        name: &str,
    ) -> Source {
        let problem = if value.kind == Tree::Input {
            return Source::Array(self.unreadable_input(ty, value.span));
        } else if matches!(value.kind, Tree::Array(_)) {
            let (element, shape, elements) = (ty.element(), declared.to_vec(), Vec::new());
            let mut list = List { name, element, declared, shape, elements, problem: None };
            self.row(value, 0, &mut list);
            let List { shape, elements, problem, .. } = list;
            let Some(problem) = problem else {
                // Below an empty row there is nothing to count.
                let shape = shape.iter().map(|size| size.or(Some(0))).collect();
                return Source::List { shape, elements, span: value.span };
            };
            problem
        } else {
            let array = self.value(value);
            let shape = self.shape_of(&array);
            let clash =
                |(ours, theirs): (&Option<u32>, _)| ours.zip(theirs).is_some_and(|(a, b)| a != b);
            if array.ty != ty && !array.ty.is_error() {
                self.wrong_type(&array, ty, Site::Variable(name))
            } else if declared.iter().zip(shape.iter().copied()).any(clash) {
                let (wanted, found) =
                    (self.shaped_type_name(ty, declared), self.shaped_type_name(ty, &shape));
                problems::unequal_shapes(array.span, name, &wanted, &found)
            } else {
                return Source::Array(array);
            }
        };
        self.report(problem);
        Source::Array(Expr::error(value.span))
    }

    fn row(&mut self, row: &'a tree::Expr, depth: usize, list: &mut List<'_>) {
        let problem = match (&row.kind, list.shape.get_mut(depth)) {
            (Tree::Array(items), Some(size)) => {
                let wanted = *size.get_or_insert(items.len() as u32) as usize;
                // Items that the parser could not read may be any number of them.
                if items.len() != wanted && items.iter().all(|item| item.kind != Tree::Error) {
                    let is_declared = list.declared[depth].is_some();
                    list.problem.get_or_insert_with(|| {
                        problems::wrong_count(
                            row.span,
                            list.name,
                            depth,
                            items.len(),
                            wanted,
                            is_declared,
                        )
                    });
                }
                return items.iter().for_each(|item| self.row(item, depth + 1, list));
            }
            (Tree::Error, _) => return,
            (Tree::Array(_), None) => problems::unexpected_list(row.span),
            (_, Some(_)) => problems::missing_list(row.span, list.name, list.shape.len()),
            (_, None) => return self.list_element(row, list),
        };
        list.problem.get_or_insert(problem);
        self.discard(row);
    }

    fn list_element(&mut self, element: &'a tree::Expr, list: &mut List<'_>) {
        let value = self.value(element);
        if self.fit(&value, list.element, false).is_some() {
            list.elements.push(self.convert(value, list.element, false));
        } else if list.problem.is_none() {
            list.problem = Some(self.wrong_type(&value, list.element, Site::Element(list.name)));
        }
    }
}

impl Source {
    /// Puts the elements into `array`, whose shape is known as far as `known` says.
    pub(super) fn stored_in(self, array: Expr, known: &[Option<u32>], span: Span) -> Expr {
        let ty = array.ty;
        let fill = |array, elements, span| {
            Expr::new(ExprKind::Fill { array: Box::new(array), elements }, ty, span)
        };
        let source = match self {
            Self::Array(source) => source,
            Self::List { shape, elements, .. } if shape == known => {
                return fill(array, elements, span);
            }
            // Only a copy compares the shapes as the program runs.
            Self::List { shape, elements, span } => {
                fill(array_of_shape(&shape, None, ty, span), elements, span)
            }
        };
        Expr::new(
            ExprKind::Copy { destination: Box::new(array), source: Box::new(source) },
            ty,
            span,
        )
    }
}

fn array_of(sizes: Vec<Expr>, each: Option<Expr>, ty: Type, span: Span) -> Expr {
    Expr::new(ExprKind::NewArray { sizes, each: each.map(Box::new) }, ty, span)
}

/// A new array, in which a size that is not known is 0.
pub(super) fn array_of_shape(
    shape: &[Option<u32>],
    each: Option<Expr>,
    ty: Type,
    span: Span,
) -> Expr {
    let size = |size: &Option<u32>| Expr::number(size.unwrap_or(0).into(), Type::INT, span);
    array_of(shape.iter().map(size).collect(), each, ty, span)
}

/// The shape that a declaration shows. A size that is left out is that of the list in braces.
fn shape_written<'a>(
    dimensions: impl Iterator<Item = &'a Dimension>,
    mut list: Option<&tree::Expr>,
    extra: u32,
) -> Shape {
    let size = |dimension: &Dimension| {
        let items = match list.map(|list| &list.kind) {
            Some(Tree::Array(items)) => Some(items),
            _ => None,
        };
        list = items.and_then(|items| items.first());
        match &dimension.size {
            Some(size) => u32::try_from(constant(size)?).ok().map(|size| size + extra),
            None => items.map(|items| items.len() as u32),
        }
    };
    dimensions.map(size).collect()
}

/// The value of whole literals and their sums, differences and products.
fn constant(expr: &tree::Expr) -> Option<i32> {
    match &expr.kind {
        Tree::Literal(Literal::Int(int)) => i32::try_from(*int).ok(),
        Tree::Binary { operator, left, right, .. } => match operator {
            BinaryOp::Add => constant(left)?.checked_add(constant(right)?),
            BinaryOp::Subtract => constant(left)?.checked_sub(constant(right)?),
            BinaryOp::Multiply => constant(left)?.checked_mul(constant(right)?),
            _ => None,
        },
        _ => None,
    }
}
