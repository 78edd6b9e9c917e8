import { onBeforeUnmount, onMounted, ref, type Ref } from 'vue';

/** In pixels. A hidden element keeps the width that it last had. */
export function useElementWidth(element: Readonly<Ref<HTMLElement | null>>): Ref<number> {
  const width = ref(Infinity);
  const measure = () => (width.value = element.value?.clientWidth || width.value);
  // A change of layout from within the observer would be reported as a loop.
  const observer = new ResizeObserver(() => requestAnimationFrame(measure));
  onMounted(() => {
    measure();
    if (element.value) observer.observe(element.value);
  });
  onBeforeUnmount(() => observer.disconnect());
  return width;
}
