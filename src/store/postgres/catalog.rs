//! What PostgreSQL knows of a database's tables. One in `pputil` or `public` goes by its name, and any other as `schema.table`.

use super::Database;
use crate::model::row::Row;
use crate::model::row::RowBuf;
use crate::model::structure::Attribute;
use crate::model::text::quoted;
use crate::model::value::Type;
use crate::store::engine::Catalog;
use crate::store::engine::Cells;
use crate::store::engine::Column;
use crate::store::engine::Dialect;
use crate::store::engine::Entry;
use crate::store::engine::ForeignKey;
use crate::store::engine::Sql;
use crate::store::engine::Statements;
use anyhow::Context;
use anyhow::Result;
use std::collections::HashMap;

/// The name of the relation `c` in the schema `n`.
const NAME: &str =
    "CASE WHEN n.nspname IN ('pputil', '_pp') OR (n.nspname = 'public' AND c.relname NOT LIKE '%.%' AND NOT EXISTS (
        SELECT FROM pg_class own WHERE own.relnamespace = to_regnamespace('pputil') AND own.relname = c.relname))
    THEN c.relname::text ELSE n.nspname || '.' || c.relname END";
const RELATIONS: &str = r"pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace AND n.nspname NOT LIKE 'pg\_%' AND n.nspname <> 'information_schema'";

/// The sequence behind the column `a`.
const SEQUENCE: &str = "coalesce(pg_get_serial_sequence(a.attrelid::regclass::text, a.attname), (
    SELECT s.seqrelid::regclass::text FROM pg_attrdef d JOIN pg_depend p ON p.classid = 'pg_attrdef'::regclass AND p.objid = d.oid
    JOIN pg_sequence s ON s.seqrelid = p.refobjid WHERE (d.adrelid, d.adnum) = (a.attrelid, a.attnum) LIMIT 1))";

#[derive(Clone)]
pub struct Relation {
    pub oid: i64,
    pub name: String,
    pub qualified: String,
    kind: String,
    /// It has partitions, or is one.
    is_partitioned: bool,
}

/// What has been asked since the transaction began, or last changed the schema.
#[derive(Default)]
pub struct Known {
    relations: HashMap<String, Option<Relation>>,
    columns: HashMap<i64, Vec<Column>>,
    foreign_keys: Option<Vec<ForeignKey>>,
}

fn meant_type(declared: &str) -> Type {
    match declared {
        "smallint" | "integer" | "bigint" => Type::Integer,
        "real" | "double precision" | "numeric" => Type::Real,
        "boolean" => Type::Boolean,
        "date" => Type::Date,
        "bytea" => Type::Blob,
        _ => Type::Text,
    }
}

impl Database {
    /// Runs statements that change the schema.
    pub(super) fn define(&self, sql: &str) -> Result<()> {
        self.open.borrow_mut().catalog = Known::default();
        self.wire.script(sql)
    }

    /// An exact spelling comes before another letter case, and an object's table before the application's.
    pub(super) fn relation(&self, name: &str) -> Result<Option<Relation>> {
        if let Some(known) = self.open.borrow().catalog.relations.get(name) {
            return Ok(known.clone());
        }
        let sql = format!(
            "SELECT c.oid, {NAME}, format('%I.%I', n.nspname, c.relname), CASE
                WHEN c.relkind = 'r' AND n.nspname <> 'pputil' AND EXISTS (SELECT FROM pg_inherits WHERE inhparent = c.oid) THEN 'parent of other tables by INHERITS'
                WHEN c.relkind IN ('r', 'p') THEN 'table'
                WHEN c.relkind IN ('v', 'm') THEN 'view' WHEN c.relkind = 'f' THEN 'foreign table' ELSE 'sequence or index' END,
                c.relkind = 'p' OR c.relispartition
             FROM {RELATIONS} WHERE (c.relkind IN ('r', 'p', 'v', 'm', 'f') OR n.nspname = 'pputil')
                AND (lower(n.nspname || '.' || c.relname) = lower(?2 COLLATE \"C\") OR (lower(c.relname) = lower(?1 COLLATE \"C\") AND n.nspname IN ('pputil', '_pp', 'public')))
             ORDER BY n.nspname <> 'pputil', c.relname::text <> ?1 AND n.nspname || '.' || c.relname <> ?2 LIMIT 1"
        );
        let read = |row: Row| {
            Ok(Relation {
                oid: row.get(0)?,
                name: row.get(1)?,
                qualified: row.get(2)?,
                kind: row.get(3)?,
                is_partitioned: row.get(4)?,
            })
        };
        let found = self.wire.all(&sql, [&*self.stored_name(name), name], read)?.pop();
        self.open.borrow_mut().catalog.relations.insert(name.to_owned(), found.clone());
        Ok(found)
    }

    /// The foreign keys that can refer to the table's rows.
    pub(super) fn keys_reaching(&self, table: &str) -> Result<Vec<ForeignKey>> {
        let (mut keys, names) = (self.foreign_keys()?, self.tables_sharing_rows(table)?);
        keys.retain(|key| names.contains(&key.parent));
        Ok(keys)
    }

    /// By table. A column's declared type has no length and is no domain, since a cast to those would cut a long value short.
    pub(super) fn columns_where(&self, condition: &str) -> Result<HashMap<i64, Vec<Column>>> {
        let sql = format!(
            "SELECT a.attrelid, a.attname, CASE WHEN t.typtype <> 'd' THEN format_type(t.oid, -1) ELSE (
                    WITH RECURSIVE base AS (SELECT t.oid, t.typbasetype UNION ALL SELECT b.oid, b.typbasetype FROM pg_type b, base WHERE b.oid = base.typbasetype)
                    SELECT format_type(oid, -1) FROM base WHERE typbasetype = 0) END,
                a.attnotnull OR t.typnotnull,
                CASE WHEN a.attidentity = '' THEN pg_get_expr(d.adbin, d.adrelid)
                    ELSE format('nextval(%L)', pg_get_serial_sequence(a.attrelid::regclass::text, a.attname)) END,
                coalesce((SELECT array_position(conkey, a.attnum) FROM pg_constraint WHERE conrelid = a.attrelid AND contype = 'p'), 0)
             FROM pg_attribute a JOIN pg_type t ON t.oid = a.atttypid LEFT JOIN pg_attrdef d ON (d.adrelid, d.adnum) = (a.attrelid, a.attnum)
             WHERE {condition} AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = '' ORDER BY a.attrelid, a.attnum"
        );
        let mut tables: HashMap<i64, Vec<Column>> = HashMap::new();
        self.wire.each(&sql, &[], &mut |row| {
            let (declared, default): (String, Option<String>) = (row.get(2)?, row.get(4)?);
            let is_empty = |default: &String| {
                default.strip_prefix("''::").is_some_and(|ty| ty.chars().all(|c| c.is_alphabetic() || c == ' '))
            };
            let default = default.map(|default| if is_empty(&default) { "''".to_owned() } else { default });
            let column = Column {
                name: row.get(1)?,
                ty: meant_type(&declared),
                declared,
                converts: true,
                not_null: row.get(3)?,
                default,
                key_place: row.get(5)?,
            };
            row.get(0).map(|table| tables.entry(table).or_default().push(column))
        })?;
        Ok(tables)
    }

    /// The table's columns of numbers that have a rising sequence behind them, each with that.
    pub(super) fn sequences(&self, table: &str) -> Result<Vec<(String, String)>> {
        let sql = format!(
            "SELECT attname, sequence FROM (SELECT a.attname, {SEQUENCE} AS sequence FROM pg_attribute a
                WHERE a.attrelid = ?::regclass AND a.attnum > 0 AND NOT a.attisdropped AND a.atttypid = ANY ('{{int2,int4,int8,numeric}}'::regtype[])) numbered
             JOIN pg_sequence ON seqrelid = sequence::regclass AND seqincrement > 0"
        );
        self.wire.all(&sql, [self.qualified(table)?], |row| Ok((row.get(0)?, row.get(1)?)))
    }
}

impl Catalog for Database {
    fn entry(&self, name: &str) -> Result<Option<Entry>> {
        Ok(self.relation(name)?.map(|relation| Entry { kind: relation.kind, name: relation.name }))
    }

    fn table_names(&self) -> Result<Vec<String>> {
        self.wire
            .column(&format!("SELECT {NAME} FROM {RELATIONS} WHERE c.relkind IN ('r', 'p') AND n.nspname <> '_pp'"), ())
    }

    fn qualified(&self, table: &str) -> Result<String> {
        Ok(self.relation(table)?.with_context(|| format!("the database has no table {}", quoted(table)))?.qualified)
    }

    fn columns(&self, table: &str) -> Result<Vec<Column>> {
        let Some(Relation { oid, .. }) = self.relation(table)? else { return Ok(Vec::new()) };
        if let Some(known) = self.open.borrow().catalog.columns.get(&oid) {
            return Ok(known.clone());
        }
        let columns = self.columns_where(&format!("a.attrelid = {oid}"))?.remove(&oid).unwrap_or_default();
        self.open.borrow_mut().catalog.columns.insert(oid, columns.clone());
        Ok(columns)
    }

    /// An index depends on the columns of its expressions.
    fn unique_columns(&self, table: &str) -> Result<Vec<String>> {
        let sql = "SELECT DISTINCT a.attname FROM pg_index i JOIN pg_attribute a ON a.attrelid = i.indrelid
            WHERE i.indrelid = ?::regclass AND i.indisunique AND (a.attnum = ANY (i.indkey) OR EXISTS (
                SELECT FROM pg_depend WHERE objid = i.indexrelid AND refobjid = i.indrelid AND refobjsubid = a.attnum))";
        self.wire.column(sql, [self.qualified(table)?])
    }

    /// A column's modifier has its precision in the upper half, and is -1 where there is none.
    fn long_number_columns(&self, table: &str) -> Result<Vec<String>> {
        let sql = "SELECT attname FROM pg_attribute a JOIN pg_type t ON t.oid = atttypid WHERE attrelid = ?::regclass
            AND 'numeric'::regtype IN (t.oid, t.typbasetype) AND (greatest(atttypmod, typtypmod) >> 16) NOT BETWEEN 0 AND 15";
        self.wire.column(sql, [self.qualified(table)?])
    }

    fn generates_key(&self, _: &str, column: &Column) -> Result<bool> {
        Ok(column.default.is_some())
    }

    fn foreign_keys(&self) -> Result<Vec<ForeignKey>> {
        if let Some(known) = &self.open.borrow().catalog.foreign_keys {
            return Ok(known.clone());
        }
        let table = |oid: &str| format!("(SELECT {NAME} FROM {RELATIONS} WHERE c.oid = k.{oid})");
        let column = |oid: &str, at: &str| {
            format!("(SELECT attname FROM pg_attribute WHERE attrelid = k.{oid} AND attnum = pair.{at})")
        };
        let sql = format!(
            "SELECT * FROM (SELECT k.oid, {} AS child, {} AS parent, {}, {}, k.confdeltype IN ('c', 'n', 'd') OR k.confupdtype IN ('c', 'n', 'd'), pair.place
                FROM pg_constraint k, unnest(k.conkey, k.confkey) WITH ORDINALITY pair (own, referred, place)
                WHERE k.contype = 'f' AND k.conparentid = 0) keys WHERE child IS NOT NULL AND parent IS NOT NULL ORDER BY 1, 7",
            table("conrelid"), table("confrelid"), column("conrelid", "own"), column("confrelid", "referred"),
        );
        let pairs = self.wire.all(&sql, (), |row| Ok(row.to_buf()))?;
        let key = |pairs: &[RowBuf]| {
            let (first, names) =
                (pairs[0].row(), |at| pairs.iter().map(|pair| pair.row().text(at).to_owned()).collect());
            Ok(ForeignKey {
                child: first.get(1)?,
                parent: first.get(2)?,
                columns: names(3),
                parent_columns: names(4),
                cascades: first.get(5)?,
            })
        };
        let keys: Vec<_> = pairs.chunk_by(|a, b| a.row().cell(0) == b.row().cell(0)).map(key).collect::<Result<_>>()?;
        self.open.borrow_mut().catalog.foreign_keys = Some(keys.clone());
        Ok(keys)
    }

    fn tables_sharing_rows(&self, table: &str) -> Result<Vec<String>> {
        let Some(relation) = self.relation(table)?.filter(|relation| relation.is_partitioned) else {
            return Ok(vec![table.to_owned()]);
        };
        let sql = format!(
            "SELECT {NAME} FROM {RELATIONS} WHERE c.oid IN (SELECT relid FROM pg_partition_ancestors(?1::regclass)
                UNION SELECT relid FROM pg_partition_tree(?1::regclass))"
        );
        self.wire.column(&sql, [relation.qualified])
    }

    fn enforces_foreign_keys(&self) -> bool {
        true
    }

    fn collation(&self, _: &str, _: &str) -> Option<String> {
        None
    }

    fn is_column_of(&self, column: &Column, attribute: &Attribute) -> bool {
        column.name == self.stored_name(&attribute.id) && column.ty.name() == attribute.ty.name()
    }

    fn added_type(&self, _: &str, column: &Column) -> Result<Type> {
        Ok(column.ty)
    }

    fn adopted_type(&self, _: &str, column: &Column, _: Option<Type>) -> Result<Type> {
        Ok(column.ty)
    }
}
