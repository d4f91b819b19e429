//! One object on its way in, and the three sides of its rows.

use anyhow::Result;

use super::base::RowsBase;
use super::unsaid::Unsaid;
use crate::change::Rename;
use crate::change::rows::{Permits, Rules};
use crate::change::walk::{self, Sides};
use crate::change::{BatchMode, Match};
use crate::matching::Lined;
use crate::model::projection::Projection;
use crate::model::structure::{Role, Structure};
use crate::store::{Object, Repository};
use crate::update::ObjectNode;
use crate::update::pefx::Package;
use crate::write::details::View;

pub struct Incoming<'a> {
    pub package: &'a Package,
    pub node: &'a ObjectNode,
    /// The node's structure, with the target's origins.
    pub source: Structure,
    /// The object's structure before the update.
    pub stored: Structure,
    /// With the merged structure.
    pub object: Object,
    pub base: Option<RowsBase>,
    pub base_structure: Option<Structure>,
    /// It takes newer changes back.
    pub is_older: bool,
    pub mode: BatchMode,
    pub matched: Match,
    /// The rows under the target's ids, where those are not the source's.
    pub lined: Option<Lined>,
    /// The origins of attributes that the target had dropped, and takes back with the source's values.
    pub revived: Vec<String>,
}

impl Incoming<'_> {
    /// Whether the rows' ids are the source's.
    pub fn shares_keys(&self) -> bool {
        self.lined.is_none() || self.source.unique_key.is_empty()
    }

    pub fn taken_renames(&self, repository: &Repository) -> Result<Vec<Rename>> {
        self.base.and_then(|base| base.span.delivery).map_or(Ok(Vec::new()), |key| repository.taken_renames(key))
    }

    /// Those that the target has not had. An older update first takes back those that it lacks.
    pub fn due_renames(&self, repository: &Repository) -> Result<Vec<Rename>> {
        let (mut renames, mut taken_back) = (self.node.renames.clone(), Vec::new());
        for taken in self.taken_renames(repository)? {
            match renames.iter().position(|rename| *rename == taken) {
                Some(at) => drop(renames.remove(at)),
                None if self.is_older => taken_back.insert(0, Rename { from: taken.to, to: taken.from }),
                None => {}
            }
        }
        Ok([taken_back, renames].concat())
    }

    pub fn permits(&self) -> Permits {
        Permits::of(self.mode)
    }

    pub fn rules<'t>(&self, target_only: &'t [bool]) -> Rules<'t> {
        let structure = &self.object.structure;
        Rules {
            permits: self.permits(),
            strict: self.mode == BatchMode::Override || self.base.is_none(),
            whole_rows: !structure.class.has_elements() && !self.source.is_keyed_table(),
            target_only,
        }
    }

    /// By column: whether the source lacks the attribute.
    pub fn target_only(&self) -> Vec<bool> {
        let mut lacking = self.object.structure.lacking_in(&self.source);
        for attribute in
            self.source.attributes.iter().filter(|_| self.node.is_excerpt && !self.source.unique_key.is_empty())
        {
            if matches!(attribute.role, Some(Role::Name | Role::Parent)) && attribute.column.is_none() {
                self.object.structure.position(&attribute.origin).inspect(|&at| lacking[at] = true);
            }
        }
        lacking
    }

    /// The object's structure, and the source's attributes that it has dropped.
    pub fn wide(&self) -> Structure {
        let structure = &self.object.structure;
        if structure.is_adopted() { structure.clone() } else { structure.union(&self.source) }
    }

    pub fn view(&self) -> View<'_> {
        let parents = self.lined.as_ref().filter(|_| !self.source.unique_key.is_empty());
        View { parents, ..View::new(&self.object.path, &self.object.structure) }
    }

    /// Visits every row that any side may differ in, all in the object's structure.
    pub fn walk(&self, repository: &Repository, mut visit: impl FnMut(Sides) -> Result<()>) -> Result<()> {
        let layout = &self.object.structure;
        let (object, target_only) = (&self.object, self.target_only());
        let where_so = |holds: bool| if holds { target_only.clone() } else { Vec::new() };
        let unsaid = Unsaid {
            revived: layout.attributes.iter().map(|attribute| self.revived.contains(&attribute.origin)).collect(),
            as_base: where_so(self.node.is_excerpt),
            as_target: where_so(layout.is_adopted()),
            defaults: repository
                .defaults(object, &target_only)?
                .map(|mut defaults| defaults.values())
                .transpose()?
                .unwrap_or_default(),
            has_echoes: repository.has_echoes(object)?,
        };
        if unsaid.is_empty() {
            return self.walk_in(layout, repository, visit);
        }
        self.walk_in(layout, repository, |sides| unsaid.visit(repository, object, sides, &mut visit))
    }

    pub fn walk_in(
        &self,
        layout: &Structure,
        repository: &Repository,
        visit: impl FnMut(Sides) -> Result<()>,
    ) -> Result<()> {
        if let Some(lined) = &self.lined {
            return lined.walk(layout, visit);
        }
        let changed_here = self.base.map(|base| repository.earlier_rows(base.span, layout)).transpose()?;
        let mut projection = Projection::new(&self.object.structure, layout);
        self.package.with_rows(self.node, |source| {
            let source = Projection::new(&self.source, layout).over(source)?;
            match changed_here.as_ref().map(|own| own.cursor()).transpose()? {
                Some(own) if self.node.is_delta() => {
                    let mut lookup = repository.lookup(&self.object)?;
                    lookup.expect(|| {
                        let mut ids = self.package.with_rows(self.node, |rows| rows.ids())?;
                        changed_here.iter().try_for_each(|rows| {
                            rows.cursor()?.ids().map(|own| {
                                own.iter().for_each(|id| {
                                    ids.insert(id);
                                })
                            })
                        })?;
                        Ok(ids)
                    })?;
                    let stored = |id| Ok(lookup.row(id)?.map(|row| projection.apply(row.row()).to_buf()));
                    walk::delta(source, stored, own, visit)
                }
                own => walk::full(source, projection.over(repository.scan(&self.object)?)?, own, visit),
            }
        })
    }
}
