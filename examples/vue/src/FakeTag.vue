<script setup lang="ts">
defineProps<{ cents: number }>();
</script>

<template>{{ cents }} cents</template>
