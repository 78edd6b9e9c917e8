<script setup lang="ts">
import type { CasePath } from '../../src-main/model/case';
import DraftNumber from '../editing/DraftNumber.vue';
import { provideMeasure } from '../editing/editor-context';
import type { CurveUnits } from './point-sheet';

/** A curve's rate a MWh, in the measure that the user chose for rates. */
const props = defineProps<{ path: CasePath; label: string; units: CurveUnits }>();
provideMeasure(() => props.units.rateSize);
</script>

<template>
  <DraftNumber :path :label :unit="units.rate" />
</template>
