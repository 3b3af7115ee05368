/* global L */
import { element } from './dom.js';
import { lonLat, number, place } from './format.js';

const AXES = { top: [0, 1], front: [0, 2], side: [1, 2] };
const EQUATOR = 2 * Math.PI * 6378137;
const DEGREE = Math.PI / 180;
/** The share of the view's shorter side that the ball fills after a fit. */
const FILL = 0.86;

/**
 * Pan, zoom and the way from a scenario's coordinates to pixels. Leaflet handles the gestures and the tiles. Without
 * tiles the view is two of the scenario's own axes, where the ball is a true circle; with them it is Web Mercator.
 */
export class Viewport {
  following = true;
  /** The result of the last `project`. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** Pixels for one unit of the scenario, at the middle of the view. */
  scale = 1;
  /** Where the pointer is, in pixels, or null. */
  pointer = null;
  /** Leaflet's. */
  map;
  #container = element('div');
  #located = [0, 0, 0];
  #fitted = false;
  #busyUntil = 0;

  constructor(stage, view, earth, tiles, onChange) {
    this.view = view;
    this.earth = earth;
    [this.across, this.up] = AXES[view];
    this.tiled = Boolean(earth && tiles && view === 'top');
    stage.prepend(this.#container);
    const map = (this.map = L.map(this.#container, {
      ...(this.tiled ? { minZoom: 1, maxZoom: 24 } : { crs: L.CRS.Simple, minZoom: -110, maxZoom: 110 }),
      zoomSnap: 0,
      zoomAnimation: false,
      wheelDebounceTime: 10,
      wheelPxPerZoomLevel: 90,
      zoomControl: false,
      attributionControl: false,
      trackResize: false,
    }));
    map.setView(this.tiled ? [earth.lat, earth.lon] : [0, 0], this.tiled ? 12 : 0);
    if (this.tiled) L.tileLayer(tiles, { maxNativeZoom: 19, maxZoom: 24 }).addTo(map);
    const takeOver = () => {
      this.following = false;
      onChange();
    };
    map.on('dragstart dblclick boxzoomstart', takeOver);
    this.#container.addEventListener('wheel', takeOver, { passive: true });
    this.#container.addEventListener('touchmove', takeOver, { passive: true });
    map.on('keydown', ({ originalEvent }) => /^(Arrow.*|[-+=])$/.test(originalEvent.key) && takeOver());
    map.on('move zoom', onChange);
    map.on('mousemove mouseout', ({ type, containerPoint }) => {
      this.pointer = type === 'mousemove' ? containerPoint : null;
      onChange();
    });
  }

  close() {
    this.map.remove();
    this.#container.remove();
  }

  zoomBy(levels) {
    this.following = false;
    this.map.setZoom(this.map.getZoom() + levels);
  }

  /** Starts to follow the ball with a fresh fit, or stops. */
  setFollowing(following) {
    this.following = following;
    this.#fitted = false;
  }

  /** Reads Leaflet's state, once for each frame. */
  measure() {
    const map = this.map;
    const { clientWidth, clientHeight } = this.#container;
    if (clientWidth !== this.width || clientHeight !== this.height) map.invalidateSize({ animate: false });
    this.width = clientWidth;
    this.height = clientHeight;
    const corner = map.getPixelBounds().min;
    this.left = corner.x;
    this.top = corner.y;
    this.world = map.options.crs.scale(map.getZoom());
    this.scale = this.world / this.#worldSize(map.getCenter().lat);
  }

  #worldSize(lat) {
    return this.tiled ? EQUATOR * Math.cos(lat * DEGREE) : 1;
  }

  /** Sets `x` and `y`, and allocates nothing. */
  project(position) {
    if (this.tiled) {
      const located = this.earth.locate(position, this.#located);
      this.x = this.world * (0.5 + located[0] / 360) - this.left;
      this.y = this.world * (0.5 - Math.atanh(Math.sin(located[1] * DEGREE)) / (2 * Math.PI)) - this.top;
    } else {
      this.x = this.world * position[this.across] - this.left;
      this.y = -this.world * position[this.up] - this.top;
    }
  }

  /** While following, moves only once the ball nears an edge or has become small, so that the picture is calm. */
  keepInView(center, radius, wall) {
    if (!this.following || wall < this.#busyUntil || this.width === 0) return;
    const side = Math.min(this.width, this.height);
    const size = radius * this.scale;
    this.project(center);
    const room = Math.min(this.x, this.width - this.x, this.y, this.height - this.y) - size;
    if (this.#fitted && room > 10 && (radius === 0 || size > 0.2 * side)) return;
    const [lng, lat] = this.tiled ? this.earth.locate(center) : [center[this.across], center[this.up]];
    const pixelsPerUnit = radius > 0 ? (FILL * side) / (2 * radius) : this.#fitted ? this.scale : side / 200;
    const map = this.map;
    const wanted = map.options.crs.zoom(pixelsPerUnit * this.#worldSize(lat));
    const zoom = Math.min(Math.max(wanted, map.getMinZoom()), map.getMaxZoom());
    if (this.#fitted && room > -side && !matchMedia('(prefers-reduced-motion)').matches) {
      map.flyTo([lat, lng], zoom, { duration: 0.6 });
      this.#busyUntil = wall + 0.7;
    } else {
      map.setView([lat, lng], zoom, { animate: false });
    }
    this.#fitted = true;
    this.measure();
  }

  /** The place under the pointer, in words. */
  describePointer() {
    if (!this.pointer) return '';
    const { lat, lng } = this.map.containerPointToLatLng(this.pointer);
    if (this.tiled) return lonLat(lng, lat);
    if (this.earth && this.view === 'top') return lonLat(...this.earth.locate([lng, lat, 0]));
    const size = this.width / this.scale;
    if (this.view === 'top') return place([lng, lat], null, size);
    return `${'xyz'[this.across]} ${number(lng, size)}, z ${number(lat, size)}`;
  }
}
