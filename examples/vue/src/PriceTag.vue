<script setup lang="ts">
defineProps<{ cents: number }>();
</script>

<template>
    <strong>€{{ (cents / 100).toFixed(2) }}</strong>
</template>
