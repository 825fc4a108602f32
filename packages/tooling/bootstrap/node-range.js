/**
 * Says whether a version is in a range of `^x.y.z` and `>=x.y.z` parts. `semver` would, but
 * nothing is installed yet.
 * @param {string} version
 * @param {string} range
 * @returns {boolean}
 */
export function inRange(version, range) {
  return range.split(" || ").some((part) => {
    const least = part.replace(/^(\^|>=)/, "");
    const sameMajor = Number.parseInt(version, 10) === Number.parseInt(least, 10);
    const newEnough = version.localeCompare(least, "en", { numeric: true }) >= 0;
    return newEnough && (sameMajor || part.startsWith(">="));
  });
}
