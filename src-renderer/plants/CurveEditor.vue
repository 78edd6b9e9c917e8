<script setup lang="ts">
import { computed } from 'vue';
import type { CasePath, Curve } from '../../src-main/model/case';
import { concaveAsPoints, describeLargestError } from '../../src-main/model/features/thermal/concave-curve';
import type { PlantDocument } from '../editing/documents';
import DraftNumber from '../editing/DraftNumber.vue';
import DraftSelect from '../editing/DraftSelect.vue';
import DraftSheet from '../editing/DraftSheet.vue';
import { useEditor } from '../editing/editor-context';
import { toastWithUndo } from '../editing/toast-actions';
import AppButton from '../ui/AppButton.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import { preferences, savePreferences } from '../ui/preferences';
import SelectField from '../ui/SelectField.vue';
import CurveRate from './CurveRate.vue';
import { asPoints, isComplete } from './curve-samples';
import { type CurveName, type CurveUnits, pointSheet } from './point-sheet';
import { GJ_PER_MWH } from '../../src-main/model/basics/heat-units';
import type { HeatRateUnit, Measure } from './rates';
import { fuelOptions, settingAt } from './settings';

/** A curve of the unit or the mode at `owner`. The slot leads its settings. */
const props = defineProps<{ document: PlantDocument; owner: CasePath; name: CurveName; currency: string }>();
const typedAs = defineModel<Measure>('typedAs', { required: true });

type Form = Curve['kind'] | 'none';
const FORMS: { value: Form; label: string }[] = [
  { value: 'none', label: 'None' },
  { value: 'quadratic', label: 'Quadratic' },
  { value: 'points', label: 'Points' },
];
const MEASURES: { value: Measure; label: string }[] = [
  { value: 'total', label: 'Per hour' },
  { value: 'average', label: 'Average' },
  { value: 'incremental', label: 'Incremental' },
];
const RATE_UNITS = (Object.keys(GJ_PER_MWH) as HeatRateUnit[]).map((value) => ({ value, label: value }));

const { faultAt } = useEditor();
const plant = computed(() => props.document.draft.value);
const curve = computed(() => settingAt(plant.value, props.owner)[props.name]);
const form = computed((): Form => curve.value?.kind ?? 'none');
const isHeat = computed(() => props.name === 'heat');
const quantity = computed(() => (isHeat.value ? 'GJ' : props.currency));
const fuels = computed(() => fuelOptions(plant.value, 'None'));
const pathTo = (...keys: string[]) => [...props.owner, ...keys];

const units = computed((): CurveUnits => {
  const rate = isHeat.value ? preferences.heatRateUnit : undefined;
  return {
    total: `${quantity.value}/h`,
    rate: rate ?? `${props.currency}/MWh`,
    rateSize: rate ? GJ_PER_MWH[rate] : 1,
  };
});
const sheet = computed(() => pointSheet(props.owner, props.name, typedAs.value, units.value));

/** Points in place of a quadratic that bends downwards. */
const fit = computed(() => {
  const { minMw, maxMw } = settingAt(plant.value, props.owner);
  const hasLimits = typeof minMw === 'number' && typeof maxMw === 'number';
  return hasLimits && isComplete(curve.value) ? concaveAsPoints(curve.value, { minMw, maxMw }) : undefined;
});

function changeForm(wanted: Form): void {
  const losesValues = isComplete(curve.value);
  const fitted = fit.value?.curve;
  props.document.change((next) => {
    const unit = settingAt(next, props.owner);
    if (wanted === 'points') unit[props.name] = fitted ?? asPoints(unit[props.name], unit);
    else unit[props.name] = wanted === 'none' ? undefined : { kind: wanted, a: null, b: null, c: null };
  });
  if (losesValues)
    toastWithUndo(props.document, `The ${props.name} curve was ${wanted === 'none' ? 'removed' : 'replaced'}.`);
}
</script>

<template>
  <div class="curve">
    <div class="settings">
      <slot />
      <SelectField
        :model-value="form"
        :label="isHeat ? 'Heat curve' : 'Cost curve'"
        :options="FORMS"
        @update:model-value="changeForm"
      />
      <DraftSelect v-if="isHeat" :path="pathTo('fuel')" label="Fuel" :options="fuels" />
      <SelectField v-if="curve?.kind === 'points'" v-model="typedAs" label="Typed as" :options="MEASURES" />
      <SelectField
        v-if="isHeat && curve"
        :model-value="preferences.heatRateUnit"
        label="Heat rate in"
        :options="RATE_UNITS"
        @update:model-value="savePreferences({ heatRateUnit: $event })"
      />
    </div>
    <p v-if="faultAt(pathTo(name))" class="fault small">{{ faultAt(pathTo(name)) }}</p>
    <p v-if="isHeat && curve && fuels.length === 1" class="small">
      The plant has no fuel yet.
      <RouterLink :to="{ query: { field: 'plant.fuels' } }">Add one with its price</RouterLink>, then choose it here.
    </p>

    <DraftSheet
      v-if="curve?.kind === 'points'"
      :document
      :sheet
      :label="`Points of the ${name} curve`"
      noun="point"
      compact
    />
    <template v-else-if="curve">
      <div class="settings">
        <DraftNumber :path="pathTo(name, 'a')" label="a" :unit="`${quantity}/MW²h`" />
        <CurveRate :path="pathTo(name, 'b')" label="b" :units />
        <DraftNumber :path="pathTo(name, 'c')" label="c" :unit="`${quantity}/h`" />
      </div>
      <NoticeBar v-if="fit" tone="warning">
        With a negative a, the curve bends downwards. Points will do for it, with
        {{ describeLargestError(fit, quantity) }}.
        <template #actions><AppButton @click="changeForm('points')">Use points</AppButton></template>
      </NoticeBar>
      <p v-else class="muted small">
        {{ isHeat ? 'Heat input' : 'Cost' }} an hour while on = a·P² + b·P + c, with P in MW{{
          units.rateSize === 1 ? '' : ' and b turned into GJ/MWh'
        }}.
      </p>
    </template>
    <p v-else-if="isHeat" class="muted">
      With a heat curve, the unit's cost follows the day's fuel and CO2 prices. Choose Points to type its heat rates.
    </p>
    <p v-else class="muted">
      A cost curve is money an hour while on. It adds to the fuel of a heat curve, if there is one.
    </p>
  </div>
</template>

<style scoped>
.curve {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  height: 100%;
}
.settings {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: var(--space-2);
}
.fault {
  color: var(--danger);
}
</style>
