use super::super::grouping::Schedule;
use super::super::{Series, Window, schedule};
use super::seeded;
use rand::RngExt;

fn every(interval: f64, first_due: i64) -> Series {
    Series { first_due, interval, ..Series::default() }
}

/// Each job's due and planned days.
fn days(schedule: &Schedule) -> Vec<(i64, i64)> {
    schedule.jobs.iter().map(|job| (job.due, job.planned)).collect()
}

#[test]
fn near_jobs_share_a_stop() {
    let plan = schedule(&[every(147.0, 147), every(145.0, 145)], 0, 365, 7, &[], |_, _, _| None);
    assert_eq!(days(&plan), [(145, 145), (147, 145), (290, 290), (292, 290)]);
    assert_eq!(plan.jobs.iter().map(|job| job.stop).collect::<Vec<_>>(), [0, 0, 1, 1]);
}

#[test]
fn a_lone_job_keeps_its_days_and_its_fractions() {
    assert_eq!(
        days(&schedule(&[every(2.5, 2)], 0, 12, 30, &[], |_, _, _| None)),
        [2, 4, 7, 9, 12].map(|day| (day, day))
    );
}

#[test]
fn an_overdue_job_is_done_today_and_repeats_from_there() {
    assert_eq!(
        days(&schedule(&[every(100.0, -250)], 0, 200, 7, &[], |_, _, _| None)),
        [(-250, 0), (100, 100), (200, 200)]
    );
}

#[test]
fn a_window_draws_jobs_that_lose_a_quarter_at_most() {
    let plan = schedule(
        &[every(100.0, 72), every(100.0, 100), every(100.0, 101)],
        0,
        120,
        0,
        &[Window { from: 70, to: 75 }],
        |_, _, _| None,
    );
    assert_eq!(days(&plan), [(72, 72), (100, 75), (101, 101)]);
    assert_eq!(plan.jobs.iter().map(|job| job.window).collect::<Vec<_>>(), [Some(0), Some(0), None]);
}

#[test]
fn the_cap_cuts_only_the_far_end() {
    let plan = schedule(&[every(1e-9, 0), every(30.0, 5), every(0.0, 7)], 0, i64::MAX, 0, &[], |_, _, _| None);
    let of = |series| plan.jobs.iter().filter(move |job| job.series == series).map(|job| job.due);
    assert!(plan.truncated && of(1).take(3).eq([5, 35, 65]) && of(2).eq([7]));
}

#[test]
fn jobs_only_move_earlier_and_within_their_limits() {
    let mut random = seeded();
    for _ in 0..200 {
        let series: Vec<_> =
            (0..8).map(|_| every(f64::from(random.random_range(1..200)), random.random_range(-30..200))).collect();
        let window = |from: i64| Window { from, to: from + from.rem_euclid(20) };
        let windows: Vec<_> = (0..4).map(|_| window(random.random_range(-30..400))).collect();
        let tolerance = random.random_range(0..15);
        let jobs = schedule(&series, 0, 365, tolerance, &windows, |_, _, _| None).jobs;
        assert!(jobs.is_sorted_by_key(|job| job.planned));
        let mut next_due: Vec<_> = series.iter().map(|series| series.first_due).collect();
        for job in &jobs {
            let interval = series[job.series].interval as i64;
            let limit = if job.window.is_some() { interval / 4 } else { tolerance.min(interval / 10) };
            assert!(job.planned >= 0 && (0..=limit).contains(&(job.due.max(0) - job.planned)));
            let alone = jobs.iter().filter(|other| other.stop == job.stop).count() == 1;
            assert!(!alone || job.window.is_some() || job.planned == job.due.max(0));
            let holds = |window: &Window| (window.from..=window.to).contains(&job.planned);
            assert_eq!(job.window.map(|index| holds(&windows[index])), windows.iter().any(holds).then_some(true));
            assert_eq!(job.due, std::mem::replace(&mut next_due[job.series], job.planned + interval));
        }
        assert!(next_due.iter().all(|due| *due > 365));
    }
}
