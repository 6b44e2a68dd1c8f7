import {
  type Camera,
  Mesh,
  NoBlending,
  PlaneGeometry,
  type Scene,
  ShaderMaterial,
  type WebGLRenderer,
  WebGLRenderTarget,
} from "three";

const vertexShader = "void main() { gl_Position = vec4(position.xy, 0.0, 1.0); }";
const fragmentShader = `uniform sampler2D picture;
  void main() { gl_FragColor = texelFetch(picture, ivec2(gl_FragCoord.xy), 0); }`;

/**
 * Draws out of sight, and shows the picture once the GPU has it ready. A page waits for whatever is drawn
 * straight onto its canvas, which on a slow or emulated GPU can take seconds.
 */
export class Backstage {
  private readonly target = new WebGLRenderTarget(1, 1, { samples: 4 });
  private readonly curtain = new Mesh(
    new PlaneGeometry(2, 2),
    new ShaderMaterial({
      vertexShader,
      fragmentShader,
      uniforms: { picture: { value: this.target.texture } },
      blending: NoBlending,
      depthTest: false,
    }),
  );
  private frame = 0;
  private isCompiled = false;

  constructor(
    private readonly renderer: WebGLRenderer,
    private readonly context: WebGL2RenderingContext,
  ) {
    this.curtain.frustumCulled = false;
  }

  /** Call it again only after `onShown`. */
  draw(scene: Scene, camera: Camera, onShown: () => void): void {
    // A frame in which the canvas itself has changed would wait for this work too.
    this.frame = requestAnimationFrame(() => {
      if (this.isCompiled) return this.start(scene, camera, onShown);
      this.compile(scene, camera);
      this.afterGPU(() => this.start(scene, camera, onShown));
    });
  }

  /** The first use of a shader waits until it is compiled, so that is begun ahead. */
  private compile(scene: Scene, camera: Camera): void {
    const { renderer } = this;
    renderer.setRenderTarget(this.target);
    renderer.compile(scene, camera);
    renderer.setRenderTarget(null);
    renderer.compile(this.curtain, camera);
    this.isCompiled = true;
  }

  private start(scene: Scene, camera: Camera, onShown: () => void): void {
    const { renderer, context, target, curtain } = this;
    target.setSize(context.drawingBufferWidth, context.drawingBufferHeight);
    renderer.setRenderTarget(target);
    renderer.render(scene, camera);
    renderer.setRenderTarget(null);
    this.afterGPU(() => {
      renderer.render(curtain, camera);
      onShown();
    });
  }

  /** Goes on once the GPU has done all that it was given. */
  private afterGPU(next: () => void): void {
    const { context } = this;
    const fence = context.fenceSync(context.SYNC_GPU_COMMANDS_COMPLETE, 0);
    context.flush();
    const check = () => {
      if (!fence || context.isContextLost()) return;
      if (context.getSyncParameter(fence, context.SYNC_STATUS) !== context.SIGNALED) {
        this.frame = requestAnimationFrame(check);
        return;
      }
      context.deleteSync(fence);
      next();
    };
    this.frame = requestAnimationFrame(check);
  }

  dispose(): void {
    cancelAnimationFrame(this.frame);
    this.target.dispose();
    this.curtain.geometry.dispose();
    this.curtain.material.dispose();
  }
}
