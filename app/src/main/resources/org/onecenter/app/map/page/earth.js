// From a scenario's metres to longitude and latitude on WGS 84. It runs for every vehicle in every frame over tiles.

const A = 6378137;
const F = 1 / 298.257223563;
const B = A * (1 - F);
const E2 = F * (2 - F);
const SECOND_E2 = E2 / (1 - E2);
const DEGREE = Math.PI / 180;

export class Earth {
  constructor({ lon, lat, alt = 0 }, dimension) {
    Object.assign(this, { lon, lat, alt, dimension });
    this.sinLat = Math.sin(lat * DEGREE);
    this.cosLat = Math.cos(lat * DEGREE);
    const reduced = Math.atan2((1 - F) * this.sinLat, this.cosLat);
    this.sinU = Math.sin(reduced);
    this.cosU = Math.cos(reduced);
  }

  /** `[lon, lat, alt]`. The longitude is not wrapped, so that a fleet astride the antimeridian stays together. */
  locate(position, out = [0, 0, 0]) {
    if (this.dimension === 2) this.#alongGeodesic(position[0], position[1], out);
    else this.#topocentric(position[0], position[1], position[2], out);
    return out;
  }

  /** Vincenty's direct solution. Each round shrinks the error by a factor of 500 or more. */
  #alongGeodesic(east, north, out) {
    const { sinU, cosU } = this;
    const distance = Math.sqrt(east * east + north * north);
    const sinAzimuth = distance > 0 ? east / distance : 0;
    const cosAzimuth = distance > 0 ? north / distance : 1;
    const start = Math.atan2(sinU, cosU * cosAzimuth);
    const sinAlpha = cosU * sinAzimuth;
    const cos2Alpha = 1 - sinAlpha * sinAlpha;
    const u2 = cos2Alpha * SECOND_E2;
    const stretch = 1 + (u2 / 16384) * (4096 + u2 * (-768 + u2 * (320 - 175 * u2)));
    const wave = (u2 / 1024) * (256 + u2 * (-128 + u2 * (74 - 47 * u2)));
    const plain = distance / (B * stretch);
    let sigma = plain;
    let middle = 0;
    for (let round = 0; round < 3; round++) {
      middle = Math.cos(2 * start + sigma);
      sigma = plain + wave * Math.sin(sigma) * (middle + (wave / 4) * Math.cos(sigma) * (2 * middle * middle - 1));
    }
    const sin = Math.sin(sigma);
    const cos = Math.cos(sigma);
    const across = sinU * sin - cosU * cos * cosAzimuth;
    const c = (F / 16) * cos2Alpha * (4 + F * (4 - 3 * cos2Alpha));
    const lag = (1 - c) * F * sinAlpha * (sigma + c * sin * (middle + c * cos * (2 * middle * middle - 1)));
    out[0] = this.lon + (Math.atan2(sin * sinAzimuth, cosU * cos - sinU * sin * cosAzimuth) - lag) / DEGREE;
    out[1] = Math.atan2(sinU * cos + cosU * sin * cosAzimuth, (1 - F) * Math.hypot(sinAlpha, across)) / DEGREE;
    out[2] = this.alt;
  }

  /** By way of Earth-centered axes turned to the origin's meridian, and Bowring's formula for the latitude. */
  #topocentric(east, north, up, out) {
    const { sinLat, cosLat, alt } = this;
    const normal = A / Math.sqrt(1 - E2 * sinLat * sinLat);
    const x = (normal + alt + up) * cosLat - north * sinLat;
    const z = (normal * (1 - E2) + alt + up) * sinLat + north * cosLat;
    const p = Math.hypot(x, east);
    const theta = Math.atan2(z * A, p * B);
    const lat = Math.atan2(z + SECOND_E2 * B * Math.sin(theta) ** 3, p - E2 * A * Math.cos(theta) ** 3);
    const sin = Math.sin(lat);
    out[0] = this.lon + Math.atan2(east, x) / DEGREE;
    out[1] = lat / DEGREE;
    out[2] = p * Math.cos(lat) + z * sin - A * Math.sqrt(1 - E2 * sin * sin);
  }
}
