<script setup lang="ts">
import ToastStack from './ui/ToastStack.vue';
</script>

<template>
  <main><RouterView /></main>
  <ToastStack />
</template>

<style scoped>
main {
  height: 100%;
}
</style>
