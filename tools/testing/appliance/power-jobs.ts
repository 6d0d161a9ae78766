/**
 * Returns a list of the jobs that the appliance gets from now on. The appliance forgets old ones, and a
 * check that none was cut off has to see them all.
 */
export function recordPowerJobs({ powerJobs }) {
  const jobs = [];
  powerJobs.set = (id, job) => {
    jobs.push(job);
    return Map.prototype.set.call(powerJobs, id, job);
  };
  return jobs;
}
