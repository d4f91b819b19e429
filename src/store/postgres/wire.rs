//! One connection. Its requests are answered in order, and a large one may run while pputil goes on working.

use crate::model::driver::Driver;
use crate::model::row::Row;
use crate::model::row::RowBuf;
use crate::model::sql_text;
use crate::model::stream::Block;
use crate::model::value::Value;
use crate::store::engine::Cells;
use crate::store::engine::Statements;
use anyhow::Result;
use anyhow::anyhow;
use anyhow::ensure;
use std::cell::RefCell;
use std::pin::pin;
use std::sync::Arc;
use std::sync::LazyLock;
use std::time::Duration;

use bytes::Bytes;
use futures_util::{FutureExt, SinkExt, TryStreamExt};
use tokio::runtime::Runtime;
use tokio::task::JoinHandle;
use tokio_postgres::Client;
use tokio_postgres_rustls::MakeRustlsConnect;

use super::errors::ServerError;
use super::values::{Spelled, read_cells};

/// Apart from the server's of `serve`, whose threads must never block.
pub fn runtime() -> Result<&'static Runtime> {
    static RUNTIME: LazyLock<std::io::Result<Runtime>> =
        LazyLock::new(|| tokio::runtime::Builder::new_multi_thread().worker_threads(1).enable_all().build());
    RUNTIME.as_ref().map_err(|error| anyhow!("cannot start a thread: {error}"))
}

pub fn lost(error: tokio_postgres::Error) -> anyhow::Error {
    ServerError::from(error).into()
}

pub struct Wire {
    pub client: Arc<Client>,
    tls: MakeRustlsConnect,
    pub must_stop: Option<fn() -> bool>,
    copying: RefCell<Option<JoinHandle<Result<()>>>>,
    /// The last error, which is the cause if the transaction is found aborted.
    failure: RefCell<Option<ServerError>>,
}

/// `?` and `?1` as PostgreSQL writes them.
fn numbered(sql: &str) -> String {
    let (mut text, mut highest, mut tokens) =
        (String::new(), 0, sql_text::tokens_of(Driver::Postgres, sql).map(|token| token.1).peekable());
    while let Some(token) = tokens.next() {
        if token == "?" {
            let number = tokens.next_if_map(|digits| digits.parse().map_err(|_| digits)).unwrap_or(highest + 1);
            highest = highest.max(number);
            text += &format!("${number}");
        } else {
            text += token;
        }
    }
    text
}

async fn each_row(
    client: &Client,
    sql: String,
    parameters: Vec<(Spelled, tokio_postgres::types::Type)>,
    mut visit: impl FnMut(Row) -> Result<()>,
) -> Result<()> {
    let (mut rows, mut row) = (pin!(client.query_typed_raw(&sql, parameters).await.map_err(lost)?), RowBuf::default());
    while let Some(received) = rows.try_next().await.map_err(lost)? {
        read_cells(&received, &mut row)?;
        visit(row.row())?;
    }
    Ok(())
}

impl Wire {
    pub fn new(client: Client, tls: MakeRustlsConnect) -> Self {
        Self {
            client: Arc::new(client),
            tls,
            must_stop: None,
            copying: RefCell::default(),
            failure: RefCell::default(),
        }
    }

    pub async fn cancel(&self) {
        let _ = self.client.cancel_token().cancel_query(self.tls.clone()).await;
    }

    fn block_on<T>(&self, request: impl Future<Output = Result<T>>) -> Result<T> {
        let mut request = pin!(request);
        let outcome = runtime()?.block_on(async {
            let Some(must_stop) = self.must_stop else { return request.await };
            loop {
                match tokio::time::timeout(Duration::from_millis(100), &mut request).await {
                    Ok(outcome) => return outcome,
                    Err(_) if must_stop() => self.cancel().await,
                    Err(_) => {}
                }
            }
        });
        outcome.map_err(|error| match (error.downcast_ref::<ServerError>(), &mut *self.failure.borrow_mut()) {
            (Some(aborted), Some(cause)) if aborted.code == "25P02" => cause.clone().into(),
            (Some(new), failure) => failure.insert(new.clone()).clone().into(),
            (None, _) => error,
        })
    }

    /// Waits for the rows that are on their way.
    pub fn settle(&self) -> Result<()> {
        self.copying.take().map_or(Ok(()), |copying| self.block_on(async { copying.await? }))
    }

    pub fn wait<T>(&self, request: impl Future<Output = Result<T>>) -> Result<T> {
        self.settle()?;
        ensure!(!self.must_stop.is_some_and(|must_stop| must_stop()), "the work was stopped");
        self.block_on(request)
    }

    /// Any number of statements, with no parameters.
    pub fn script(&self, sql: &str) -> Result<()> {
        self.wait(async { self.client.batch_execute(sql).await.map_err(lost) })
    }

    /// The same for a rollback, which nothing stops.
    pub fn take_back(&self, sql: &str) -> Result<()> {
        let _ = self.settle();
        runtime()?.block_on(self.client.batch_execute(sql)).map_err(lost)
    }

    /// Starts to send lines of `COPY` to `target`. Its error is that of the next request.
    pub fn copy(&self, target: &str, lines: Vec<u8>) -> Result<()> {
        self.settle()?;
        let (client, sql) = (Arc::clone(&self.client), format!("COPY {target} FROM STDIN"));
        self.copying.replace(Some(runtime()?.spawn(async move {
            let mut sink = pin!(client.copy_in(&sql).await.map_err(lost)?);
            sink.send(Bytes::from(lines)).await.map_err(lost)?;
            sink.finish().await.map(drop).map_err(lost)
        })));
        Ok(())
    }

    /// Asks now for rows that start with their id, and gives them with their count when they are wanted.
    pub fn ask_ahead(&self, sql: String) -> Result<impl FnOnce() -> Result<(Block, usize)> + use<'_>> {
        self.settle()?;
        let client = Arc::clone(&self.client);
        let mut request = Box::pin(async move {
            let (mut block, mut count) = (Block::default(), 0);
            let take = |row: Row| {
                count += 1;
                row.get(0).map(|id| block.push(id, Some(row.split_at(1).1)))
            };
            each_row(&client, sql, Vec::new(), take).await.map(|()| (block, count))
        });
        // Its first poll sends it, so that it keeps its place among the requests.
        let early = (&mut request).now_or_never();
        let answer = runtime()?.spawn(async { if let Some(answer) = early { answer } else { request.await } });
        Ok(move || self.block_on(async { answer.await? }))
    }
}

impl Statements for Wire {
    fn execute(&self, sql: &str, parameters: &[Value]) -> Result<u64> {
        let parameters = Vec::from_iter(parameters.iter().map(Spelled::of));
        let typed = Vec::from_iter(parameters.iter().map(|(value, ty)| (value as _, ty.clone())));
        self.wait(async { self.client.execute_typed(&numbered(sql), &typed).await.map_err(lost) })
    }

    fn each(&self, sql: &str, parameters: &[Value], visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()> {
        self.wait(each_row(&self.client, numbered(sql), parameters.iter().map(Spelled::of).collect(), visit))
    }
}
