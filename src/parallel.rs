//! Does pieces of work side by side, and hands over their results in order.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;

use crossbeam_channel::{Receiver, Sender, TryRecvError};

use crate::error::Result;

/// More than this would only cost memory, since one thread takes all the results.
const MOST_THREADS: usize = 64;
/// Two items for each thread are under way, and these more, so that a long one leaves no thread idle.
const SPARE_ITEMS: usize = 4;
/// No further item is started while those under way hold this many bytes.
pub(crate) const MOST_BYTES: usize = 64 << 20;

/// When an item is worked on.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Turn {
    /// The results of all the items before it have been taken.
    Due,
    Early,
}

/// How many items are held at once.
pub(crate) fn most_under_way(threads: usize) -> usize {
    2 * threads + SPARE_ITEMS
}

/// Has `work` turn each item into a result, and `take` take the results in order, until it fails.
///
/// The items are made and the results taken on the calling thread, which counts as one of the `threads`. No thread is
/// started for a single item.
pub(crate) fn in_order<I: Send, R: Send>(
    threads: usize,
    items: impl Iterator<Item = I>,
    work: impl Fn(I) -> R + Sync,
    take: impl FnMut(R) -> Result<()>,
) -> Result<()> {
    weighed_in_order(threads, items.map(|item| (item, 0)), |item, _| work(item), take)
}

/// As [`in_order`], for items that come with the number of bytes that they hold.
pub(crate) fn weighed_in_order<I: Send, R: Send>(
    threads: usize,
    items: impl Iterator<Item = (I, usize)>,
    work: impl Fn(I, Turn) -> R + Sync,
    mut take: impl FnMut(R) -> Result<()>,
) -> Result<()> {
    let mut items = items.fuse();
    if threads < 2 {
        return items.try_for_each(|(item, _)| take(work(item, Turn::Due)));
    }
    let threads = threads.min(MOST_THREADS);
    let queue = Queue { jobs: Mutex::default(), work };
    thread::scope(|scope| {
        // A helper ends when the bell is dropped.
        let (bell, rings) = crossbeam_channel::unbounded();
        let mut under_way = VecDeque::new();
        let mut bytes_under_way = 0;
        let mut helpers_to_start = threads - 1;
        for number in 0.. {
            while under_way.len() < most_under_way(threads)
                && bytes_under_way < MOST_BYTES
                && let Some((item, bytes)) = items.next()
            {
                under_way.push_back((queue.add(number + under_way.len(), item), bytes));
                bytes_under_way += bytes;
                // This cannot fail while `rings` is there.
                let _ = bell.send(());
                if helpers_to_start > 0 && under_way.len() > 1 {
                    helpers_to_start -= 1;
                    let (rings, queue) = (rings.clone(), &queue);
                    let help = move || rings.iter().for_each(|()| _ = queue.work_on_newest());
                    // If the system refuses a thread, the others do its share.
                    let _ = thread::Builder::new().spawn_scoped(scope, help);
                }
            }
            let Some((early_result, bytes)) = under_way.pop_front() else { break };
            bytes_under_way -= bytes;
            // A result is missing only if a helper has panicked, which the scope passes on.
            let Some(result) = queue.result(number, &early_result) else { break };
            take(result).inspect_err(|_| queue.jobs().clear())?;
        }
        Ok(())
    })
}

/// The items that nobody has started on.
///
/// The calling thread takes the oldest and the helpers the newest, so that it seldom has to wait for one of them.
struct Queue<I, R, W> {
    jobs: Mutex<VecDeque<Job<I, R>>>,
    work: W,
}

struct Job<I, R> {
    number: usize,
    item: I,
    early_result: Sender<R>,
}

impl<I, R, W: Fn(I, Turn) -> R> Queue<I, R, W> {
    fn jobs(&self) -> MutexGuard<'_, VecDeque<Job<I, R>>> {
        self.jobs.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Returns where the result will be if the item is worked on early.
    fn add(&self, number: usize, item: I) -> Receiver<R> {
        let (early_result, receiver) = crossbeam_channel::bounded(1);
        self.jobs().push_back(Job { number, item, early_result });
        receiver
    }

    /// Says whether there was an item.
    fn work_on_newest(&self) -> bool {
        let Some(job) = self.jobs().pop_back() else { return false };
        // Nobody waits for the result once `take` has failed.
        let _ = job.early_result.send((self.work)(job.item, Turn::Early));
        true
    }

    /// The result of the item that is due. If a helper is still at that, this works on others meanwhile.
    fn result(&self, number: usize, early_result: &Receiver<R>) -> Option<R> {
        let unstarted = {
            let mut jobs = self.jobs();
            if jobs.front().is_some_and(|job| job.number == number) { jobs.pop_front() } else { None }
        };
        if let Some(job) = unstarted {
            return Some((self.work)(job.item, Turn::Due));
        }
        loop {
            match early_result.try_recv() {
                Ok(result) => return Some(result),
                Err(TryRecvError::Empty) if self.work_on_newest() => {}
                Err(_) => return early_result.recv().ok(),
            }
        }
    }
}

/// The numbers below `end`, in runs of `length`.
pub(crate) fn runs(end: usize, length: usize) -> impl Iterator<Item = Range<usize>> {
    (0..end).step_by(length).map(move |start| start..end.min(start + length))
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;
    use std::time::Duration;

    use super::*;
    use crate::error::Error;

    #[test]
    fn results_come_in_order_from_no_more_threads_than_were_allowed() {
        for threads in [0, 1, 2, 7] {
            let work = |item: u64| {
                thread::sleep(Duration::from_micros(item * 37 % 500));
                (item, thread::current().id())
            };
            let mut results = Vec::new();
            let take = |result| {
                results.push(result);
                Ok(())
            };
            in_order(threads, 0..200, work, take).unwrap();
            assert!(results.iter().map(|(item, _)| *item).eq(0..200));
            let mut used: HashSet<_> = results.iter().map(|(_, thread)| *thread).collect();
            used.insert(thread::current().id());
            assert!(used.len() <= threads.max(1), "{} threads of {threads}", used.len());
        }
    }

    #[test]
    fn a_failure_stops_endless_items() {
        let take = |item| if item < 50 { Ok(()) } else { Err(Error::data(item)) };
        assert_eq!(in_order(4, 0.., |item: u64| item, take).unwrap_err().message(), "50");
    }

    #[test]
    fn heavy_items_are_not_made_far_ahead() {
        let made = std::cell::Cell::new(0);
        let items = (0..20).inspect(|_| made.set(made.get() + 1)).map(|item| (item, MOST_BYTES / 2));
        let take = |item: usize| {
            assert!(made.get() <= item + 2);
            Ok(())
        };
        weighed_in_order(8, items, |item, _| item, take).unwrap();
    }

    #[test]
    #[should_panic]
    fn a_panic_reaches_the_caller() {
        let _ = in_order(4, 0..100, |item| assert_ne!(item, 60), Ok);
    }
}
