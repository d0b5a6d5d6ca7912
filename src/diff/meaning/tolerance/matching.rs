//! Pairs as many members of two sets as can be paired.

use std::collections::VecDeque;
use std::ops::Range;

/// `windows` has, for each member of the first set, the members of the second that are worth asking about. They
/// are expected to move up as the members do. Returns the partner of each member of the second set.
pub(super) fn largest(
    windows: &[Range<usize>],
    second_count: usize,
    mut may_pair: impl FnMut(usize, usize) -> bool,
) -> Vec<Option<usize>> {
    let mut partners = vec![None; second_count];
    let mut own_partners = vec![None; windows.len()];
    let mut first_free = 0;
    for (member, window) in windows.iter().enumerate() {
        first_free = first_free.max(window.start);
        while partners.get(first_free).is_some_and(Option::is_some) {
            first_free += 1;
        }
        let found = (first_free..window.end).find(|&other| partners[other].is_none() && may_pair(member, other));
        if let Some(other) = found {
            partners[other] = Some(member);
            own_partners[member] = Some(other);
        }
    }
    // A member that is left may still get a partner if others move aside. Where one search found no way, no later
    // one will, so its marks stay.
    let mut reached_from = vec![None; second_count];
    for start in 0..windows.len() {
        let mut queue = VecDeque::from_iter(own_partners[start].is_none().then_some(start));
        let mut marked = Vec::new();
        let mut free = None;
        while let (Some(member), None) = (queue.pop_front(), free) {
            for other in windows[member].clone() {
                if free.is_some() || reached_from[other].is_some() || !may_pair(member, other) {
                    continue;
                }
                reached_from[other] = Some(member);
                marked.push(other);
                match partners[other] {
                    Some(rival) => queue.push_back(rival),
                    None => free = Some(other),
                }
            }
        }
        if free.is_none() {
            continue;
        }
        while let Some((other, member)) = free.and_then(|other| Some((other, reached_from[other]?))) {
            partners[other] = Some(member);
            free = own_partners[member].replace(other);
        }
        marked.into_iter().for_each(|other| reached_from[other] = None);
    }
    partners
}

#[cfg(test)]
mod tests {
    #[test]
    fn members_move_aside_for_one_that_has_no_other_choice() {
        let allowed = [(0, 0), (0, 1), (1, 1), (1, 2), (2, 0)];
        let partners = super::largest(&[0..3, 0..3, 0..3], 3, |one, other| allowed.contains(&(one, other)));
        assert_eq!(partners, [Some(2), Some(0), Some(1)]);
    }
}
