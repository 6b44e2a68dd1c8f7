import {
  BoxGeometry,
  type BufferGeometry,
  CylinderGeometry,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  PerspectiveCamera,
  Scene,
  ShaderMaterial,
  WebGLRenderer,
} from "three";
import { Backstage } from "./backstage";
import { GlyphSheet } from "./glyphs";
import type { Lens } from "./lens";
import { channelsOf, isLight, type Painter, type Solid } from "./picture";
import { roundSegments } from "./round";
import { fragmentShader, vertexShader } from "./shaders";
import { isOpaque } from "./sight";
import { axes } from "./space";

const farMM = 400_000;
// So many boxes take even an emulated GPU no more than a few frames.
export const mostDrawnAtOnce = 1200;
const layout = { corner: 3, extent: 3, paint: 4, glyphs: 4, hatched: 1, roundAxis: 1 };
const stride = Object.values(layout).reduce((sum, size) => sum + size);

/**
 * Paints any number of boxes in three draw calls, and cylinders in three more. Returns undefined where there is no WebGL 2.
 * Given `stillRatio`, it paints a picture to be copied: at once, and with so many pixels to each of the page's.
 */
export function webglPainter(canvas: HTMLCanvasElement, stillRatio?: number): Painter | undefined {
  const context = canvas.getContext("webgl2", {
    antialias: true,
    powerPreference: "low-power",
  });
  if (!context || context.isContextLost()) return undefined;
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.setClearAlpha(0);
  const sheet = new GlyphSheet();
  const pair = (opacity: number) => [new Batch(sheet, opacity, false), new Batch(sheet, opacity, true)];
  const [opaque, ghosts, cut] = [pair(1), pair(0.05), pair(0.2)];
  const batches = [...opaque, ...ghosts, ...cut];
  const fill = (both: Batch[], solids: Solid[]) => {
    for (const batch of both) batch.fill(solids.filter(({ round }) => (round !== undefined) === batch.isRound));
  };
  const scene = new Scene().add(...batches.map(({ mesh }) => mesh));
  const camera = new PerspectiveCamera();
  let uploaded: readonly Solid[] | undefined;
  let backstage: Backstage | undefined;
  // While a picture is being drawn backstage, only the latest wish for another is kept.
  let busy = false;
  let wish: Parameters<Painter["paint"]> | undefined;

  function paint(solids: readonly Solid[], lens: Lens) {
    wish = busy ? [solids, lens] : undefined;
    if (busy) return;
    if (solids !== uploaded) {
      // Nearest the door first, so that most hidden pixels fail the depth test early.
      fill(opaque, solids.filter(isOpaque).reverse());
      fill(
        ghosts,
        solids.filter((solid) => solid.finish === "ghost"),
      );
      fill(
        cut,
        solids.filter((solid) => solid.finish === "cut"),
      );
      uploaded = solids;
    }
    const { width, height } = lens.viewport;
    const ratio = stillRatio ?? Math.min(devicePixelRatio, 2);
    if (canvas.width !== Math.floor(width * ratio) || canvas.height !== Math.floor(height * ratio)) {
      renderer.setDrawingBufferSize(width, height, ratio);
    }
    for (const batch of batches) batch.pixelRatio.value = ratio;
    aim(camera, lens);
    if (stillRatio || solids.length <= mostDrawnAtOnce) return renderer.render(scene, camera);
    busy = true;
    backstage ??= new Backstage(renderer, context as WebGL2RenderingContext);
    backstage.draw(scene, camera, () => {
      busy = false;
      if (wish) paint(...wish);
    });
  }

  return {
    paint,
    dispose() {
      backstage?.dispose();
      for (const batch of batches) batch.dispose();
      sheet.texture.dispose();
      renderer.dispose();
      // Browsers allow few contexts, and free them only at some later collection.
      if (!context.isContextLost()) context.getExtension("WEBGL_lose_context")?.loseContext();
    },
  };
}

function aim(camera: PerspectiveCamera, { eye, up, forward, near, focal, centre, viewport }: Lens): void {
  camera.position.set(...eye);
  camera.up.set(...up);
  camera.lookAt(eye[0] + forward[0], eye[1] + forward[1], eye[2] + forward[2]);
  const scale = near / focal;
  const [left, top] = [-centre[0] * scale, centre[1] * scale];
  const [right, bottom] = [left + viewport.width * scale, top - viewport.height * scale];
  camera.projectionMatrix.makePerspective(left, right, top, bottom, near, farMM);
}

/** A cylinder round the z axis, with flat faces, so that each is lettered from one side. */
function unitCylinder(): BufferGeometry {
  const cylinder = new CylinderGeometry(0.5, 0.5, 1, roundSegments).rotateX(Math.PI / 2).toNonIndexed();
  cylinder.computeVertexNormals();
  return cylinder;
}

/** One instanced cube or cylinder, drawn once for each solid. */
class Batch {
  readonly pixelRatio = { value: 1 };
  readonly mesh: Mesh<InstancedBufferGeometry, ShaderMaterial>;
  private instances = new InstancedInterleavedBuffer(new Float32Array(0), stride);

  constructor(
    private readonly sheet: GlyphSheet,
    opacity: number,
    readonly isRound: boolean,
  ) {
    const uniforms = { sheet: { value: sheet.texture }, opacity: { value: opacity }, pixelRatio: this.pixelRatio };
    const transparent = opacity < 1;
    const material = new ShaderMaterial({
      vertexShader,
      fragmentShader,
      uniforms,
      defines: isRound ? { ROUND: 1 } : {},
      transparent,
      depthWrite: !transparent,
    });
    this.mesh = new Mesh(new InstancedBufferGeometry(), material);
    this.mesh.frustumCulled = false;
  }

  fill(solids: readonly Solid[]): void {
    if (solids.length > this.instances.count) this.reserve(2 * solids.length + 256);
    const paints = new Map<string, number[]>();
    const values = this.instances.array;
    solids.forEach(({ min, max, color, label, finish, round }, index) => {
      let paint = paints.get(color);
      if (!paint) {
        paint = [...channelsOf(color).map((channel) => channel / 255), Number(isLight(color))];
        paints.set(color, paint);
      }
      // In the order of the layout, and with no list made on the way: there may be 20,000.
      let at = index * stride;
      for (const axis of axes) values[at++] = min[axis];
      for (const axis of axes) values[at++] = max[axis] - min[axis];
      for (const share of paint) values[at++] = share;
      for (let place = 0; place < layout.glyphs; place++) {
        const character = label?.[place];
        values[at++] = character ? this.sheet.placeOf(character) : 0;
      }
      values[at++] = Number(finish === "hatched");
      values[at] = round ?? 0;
    });
    this.instances.needsUpdate = true;
    this.mesh.geometry.instanceCount = solids.length;
    this.mesh.visible = solids.length > 0;
  }

  dispose(): void {
    this.mesh.geometry.dispose();
    this.mesh.material.dispose();
  }

  private reserve(capacity: number): void {
    const form = (this.isRound ? unitCylinder() : new BoxGeometry()).translate(0.5, 0.5, 0.5);
    const geometry = new InstancedBufferGeometry().setIndex(form.index);
    for (const name of ["position", "normal"]) geometry.setAttribute(name, form.getAttribute(name));
    this.instances = new InstancedInterleavedBuffer(new Float32Array(capacity * stride), stride);
    let offset = 0;
    for (const [name, size] of Object.entries(layout)) {
      geometry.setAttribute(name, new InterleavedBufferAttribute(this.instances, size, offset));
      offset += size;
    }
    this.mesh.geometry.dispose();
    this.mesh.geometry = geometry;
  }
}
