//! Structures: their members, and the functions that make them.

use std::mem;

use draco_syntax::tree::{self, Visibility};
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

use super::checker::{Checker, Declarator, Frame, NewSymbol, Overloads, Structure, Variables};
use super::names::own_object;
use super::scopes::Binding;
use crate::problems;
use crate::rules::{Operation, Structures};
use crate::shorthand::Code;
use crate::symbols::Role;
use crate::typed::{Expr, ExprKind, Function, Place, Stmt, StmtKind};
use crate::types::{Base, StructureId, Type};

impl<'a> Checker<'a> {
    pub(super) fn declare_structure(&mut self, tree: &'a tree::Structure) {
        let id = StructureId(self.structures.len() as u32);
        self.warning_facts.has_gaps |= tree.damaged;
        self.structures.push(Structure {
            tree,
            symbol: self.symbols.next_id(),
            members: Variables::default(),
            methods: Overloads::new(),
            is_incomplete: tree.damaged,
            constructor: None,
        });
        let symbol = self.add_symbol(NewSymbol {
            name: &tree.name,
            role: self.roles()[0],
            ty: Type::plain(Base::Structure(id)),
            shape: &[],
            position: None,
            size: tree.members.iter().map(|declaration| declaration.variables.len()).sum(),
            declaration: tree.span,
            extent: None,
        });
        self.symbols.set_visibility(symbol, tree.visibility);
        let (name, file) = (tree.name.text.as_str(), tree.name.span.file());
        let mut first = *self.structures_by_file.entry((file, name)).or_insert(id);
        let elsewhere = *self.structure_names.entry(name).or_insert(id);
        if tree.visibility == Visibility::Public && first == id {
            match self.structure(elsewhere).tree.visibility {
                Visibility::Public => first = elsewhere,
                Visibility::Private => _ = self.structure_names.insert(name, id),
            }
        }
        if first != id {
            self.structures[first.0 as usize].is_incomplete = true;
            self.report(problems::names::duplicate(
                &tree.name,
                self.structure(first).tree.name.span,
            ));
        }
    }

    /// Those of a structure and of its members.
    fn roles(&self) -> [Role; 2] {
        match self.rules.features.structures {
            Structures::Classes => [Role::Class, Role::Field],
            Structures::Declared | Structures::Called => [Role::Structure, Role::Member],
        }
    }

    pub(super) fn declare_members(&mut self) {
        for index in 0..self.structures.len() {
            let Structure { tree, symbol, .. } = self.structures[index];
            self.frame = Frame::new(symbol, None);
            self.frame.scopes.open(tree.span);
            let mut members = Variables::default();
            for declaration in &tree.members {
                let declarators = self.declarators(declaration);
                self.declare_among(&mut members, declarators, self.roles()[1]);
            }
            self.structures[index].members = members;
        }
        self.frame = Frame::default();
    }

    /// Checks the members' initial values, and writes the functions that make structures of them.
    pub(super) fn constructors(&mut self) {
        if self.rules.features.structures == Structures::Called {
            return;
        }
        let mut is_done = vec![false; self.structures.len()];
        for cycle in self.containment_cycles() {
            for &structure in &cycle {
                let Some(constructor) = self.constructor(structure, &is_done) else { continue };
                let is_pure = constructor.body.iter().all(|it| self.assigns_pure(it));
                let id = self.add_function(constructor);
                if is_pure {
                    self.pure_constructors.insert(id);
                }
                self.structures[structure.0 as usize].constructor = Some(id);
            }
            cycle.iter().for_each(|structure| is_done[structure.0 as usize] = true);
        }
        self.frame = Frame::default();
    }

    /// The structures, in groups of those that would make one another for ever. Each group comes
    /// after all the others that it makes.
    fn containment_cycles(&self) -> Vec<Vec<StructureId>> {
        let mut graph = DiGraph::<(), ()>::new();
        let nodes: Vec<_> = self.structures.iter().map(|_| graph.add_node(())).collect();
        for (structure, &node) in self.structures.iter().zip(&nodes) {
            for made in structure.members.declarators.iter().filter_map(|&member| made_by(member)) {
                graph.add_edge(node, nodes[made.0 as usize], ());
            }
        }
        let id = |node: NodeIndex| StructureId(node.index() as u32);
        kosaraju_scc(&graph).into_iter().map(|cycle| cycle.into_iter().map(id).collect()).collect()
    }

    /// `None` if every member starts as 0. A member makes its structure only if that `is_done`: any
    /// other lies on a cycle with this one.
    fn constructor(&mut self, id: StructureId, is_done: &[bool]) -> Option<Function> {
        let Structure { tree, symbol, .. } = *self.structure(id);
        let members = self.structure(id).members.declarators.clone();
        let (ty, header) = (Type::plain(Base::Structure(id)), tree.name.span);
        self.frame = Frame::new(symbol, Some(id));

        let record = Expr::new(ExprKind::NewRecord(members.len() as u32), ty, header);
        let mut body = vec![Stmt::assign(Place::Local(0), header, record, header)];
        for (offset, member) in (0..).zip(members) {
            let recurses = made_by(member).is_some_and(|made| !is_done[made.0 as usize]);
            let value = self.first_value(member, !recurses);
            let name = &member.variable.name;
            self.frame.scopes.bind(&name.text, Binding::Member(id, offset));
            if value.as_number() != Some(0.0) {
                let assignment = own_object(id, name.span).member(offset, member.ty).set(value);
                body.push(Stmt { span: member.span(), ..assignment });
            }
        }
        if body.len() == 1 {
            return None;
        }
        body.push(Stmt { span: header, ..own_object(id, header).returned() });
        Some(Function {
            name: format!("{}_{}", self.rules.words.new, tree.name.text),
            symbol: None,
            parameters: 0,
            locals: self.frame.locals.len() as u32,
            indirect: mem::take(&mut self.frame.indirect),
            is_support: false,
            body,
            span: tree.span,
        })
    }

    fn assigns_pure(&self, statement: &Stmt) -> bool {
        match &statement.kind {
            StmtKind::Assign(assignment) => self.is_pure(&assignment.value),
            _ => true,
        }
    }

    /// Whether an expression gives the same, and does the same, at whatever time it is evaluated.
    pub(super) fn is_pure(&self, value: &Expr) -> bool {
        !value.contains(&|kind| match kind {
            ExprKind::Builtin(Operation::Unset, _) => false,
            ExprKind::Read(Place::Global(_)) | ExprKind::Update(_) | ExprKind::Builtin(..) => true,
            ExprKind::Call(function, _) => !self.pure_constructors.contains(function),
            _ => false,
        })
    }
}

/// The structure that a member makes for itself, or for each of its elements.
fn made_by(member: Declarator<'_>) -> Option<StructureId> {
    member.ty.element().structure().filter(|_| member.variable.value.is_none())
}
